package org.rangecast.calibration.maxent;

import java.util.Arrays;
import java.util.Comparator;
import java.util.TreeSet;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.numeric.Kernels;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;

/**
 * The rows of a Maxent fit: the presences, the background, and the presences that join the
 * background. The arrays are padded for the kernels with weightless copies of the first row.
 *
 * @param rows how many there are without the padding
 * @param weights each row's weight divided by the number of presences
 */
record MaxentTable(Predictors predictors, int presences, int rows, double[] weights) {
  private static final double BACKGROUND_WEIGHT = 100;

  static MaxentTable of(TrainingSet set, Maxent.AddPresences rule) {
    set.requireUsableValues();
    int[] presences = set.presences();
    int[] background = set.zeros(SampleKind.BACKGROUND);
    int[] added =
        switch (rule) {
          case ALL -> presences;
          case NEW -> unmatched(set.predictors().columns(), presences, background);
          case NONE -> new int[0];
        };
    int n = presences.length;
    int given = n + background.length;
    int count = given + added.length;
    int[] rows = Arrays.copyOf(presences, Kernels.padded(count));
    System.arraycopy(background, 0, rows, n, background.length);
    System.arraycopy(added, 0, rows, given, added.length);
    Arrays.fill(rows, count, rows.length, presences[0]);

    double[] weights = new double[rows.length];
    if (set.weights() == null) {
      Arrays.fill(weights, 0, n, 1.0 / n);
      Arrays.fill(weights, n, count, BACKGROUND_WEIGHT / n);
    } else {
      // A presence's copy weighs as much among the background as it does among the presences.
      double asBackground = meanWeight(set, background) / meanWeight(set, presences);
      for (int i = 0; i < count; i++) {
        weights[i] = set.weight(rows[i]) * (i < given ? 1 : asBackground) / n;
      }
    }
    return new MaxentTable(set.predictors().take(rows), n, count, weights);
  }

  private static double meanWeight(TrainingSet set, int[] rows) {
    return Arrays.stream(rows).mapToDouble(set::weight).sum() / rows.length;
  }

  /** The first of each set of equal presences that equals no background row. */
  private static int[] unmatched(double[][] columns, int[] presences, int[] background) {
    Comparator<Integer> byValues =
        (one, other) -> {
          for (double[] column : columns) {
            if (column[one] != column[other]) {
              return Double.compare(column[one], column[other]);
            }
          }
          return 0;
        };
    var unmatched = new TreeSet<>(byValues);
    Arrays.stream(presences).forEach(unmatched::add);
    Arrays.stream(background).forEach(unmatched::remove);
    return unmatched.stream().mapToInt(Integer::intValue).sorted().toArray();
  }
}
