package org.rangecast.cleaning.outliers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.rangecast.geo.distance.Sphere;

/**
 * The distinct places among some points, as unit vectors weighted by their counts.
 *
 * @param axes the places' three coordinates, one array each
 * @param placeOf each point's place
 */
record DistinctPlaces(double[][] axes, double[] weights, int[] placeOf) {
  private record Key(double x, double y) {}

  static DistinctPlaces of(double[] x, double[] y) {
    Map<Key, Integer> numbers = new HashMap<>();
    int[] placeOf = new int[x.length];
    for (int i = 0; i < x.length; i++) {
      // Each pole is one place, and so are the two sides of 180°.
      double longitude = Math.abs(y[i]) == 90 ? 0 : x[i] == -180 ? 180 : x[i];
      placeOf[i] =
          numbers.computeIfAbsent(new Key(longitude + 0.0, y[i] + 0.0), key -> numbers.size());
    }
    double[][] axes = new double[3][numbers.size()];
    numbers.forEach(
        (key, place) -> {
          double[] vector = Sphere.unitVector(key.x(), key.y());
          for (int axis = 0; axis < 3; axis++) {
            axes[axis][place] = vector[axis];
          }
        });
    double[] weights = new double[numbers.size()];
    Arrays.stream(placeOf).forEach(place -> weights[place]++);
    return new DistinctPlaces(axes, weights, placeOf);
  }

  int size() {
    return weights.length;
  }

  /** The angle between two places. */
  double arc(int a, int b) {
    double dx = axes[0][a] - axes[0][b];
    double dy = axes[1][a] - axes[1][b];
    double dz = axes[2][a] - axes[2][b];
    return Arcs.ofChord(Math.sqrt(dx * dx + dy * dy + dz * dz));
  }

  /** For each place, the sum of its angles to all points. Takes every pair, but stores none. */
  double[] exactSums() {
    double[] sums = new double[size()];
    for (int a = 0; a < sums.length; a++) {
      double sum = 0;
      for (int b = a + 1; b < sums.length; b++) {
        double arc = arc(a, b);
        sum += weights[b] * arc;
        sums[b] += weights[a] * arc;
      }
      sums[a] += sum;
    }
    return sums;
  }
}
