package org.rangecast.partition.folds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rangecast.partition.places.Surface;

/**
 * Hierarchical clustering that merges the two closest clusters until a given number remain. On a
 * tie it takes the pair that holds the earliest row, then the one whose other cluster starts
 * earliest, as R's {@code hclust} does. A cluster is known by its earliest row.
 */
final class Agglomeration {
  private final Linkage linkage;

  /** The distance from cluster i to a later one j, at [i][j − i − 1]. */
  private final double[][] distances;

  private final int[] sizes;
  private final int[] mergedInto;

  /** For each cluster, the closest of the later ones, or -1. */
  private final int[] closest;

  private Agglomeration(double[][] points, Surface surface, Linkage linkage) {
    this.linkage = linkage;
    int count = points.length;
    distances = new double[count][];
    for (int i = 0; i < count; i++) {
      distances[i] = new double[count - i - 1];
      for (int j = i + 1; j < count; j++) {
        distances[i][j - i - 1] = linkage.start(surface.metres(points[i], points[j]));
      }
    }
    sizes = new int[count];
    Arrays.fill(sizes, 1);
    mergedInto = IntStream.range(0, count).toArray();
    closest = IntStream.range(0, count).map(this::findClosest).toArray();
  }

  /** For each point, the earliest row of its cluster. */
  static int[] clusters(double[][] points, Surface surface, Linkage linkage, int count) {
    var state = new Agglomeration(points, surface, linkage);
    for (int left = points.length; left > count; left--) {
      state.mergeClosestPair();
    }
    int[] earliest = state.mergedInto;
    Arrays.setAll(earliest, row -> earliest[earliest[row]]);
    return earliest;
  }

  private void mergeClosestPair() {
    int a = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] > 0 && closest[i] >= 0 && between(i, closest[i]) < least) {
        least = between(i, closest[i]);
        a = i;
      }
    }
    int b = closest[a];
    for (int c = 0; c < sizes.length; c++) {
      if (sizes[c] > 0 && c != a && c != b) {
        distances[Math.min(a, c)][Math.abs(a - c) - 1] =
            linkage.merged(between(a, c), between(b, c), least, sizes[a], sizes[b], sizes[c]);
      }
    }
    sizes[a] += sizes[b];
    sizes[b] = 0;
    mergedInto[b] = a;
    for (int c = 0; c < b; c++) {
      if (sizes[c] > 0 && (closest[c] == a || closest[c] == b)) {
        closest[c] = findClosest(c);
      } else if (sizes[c] > 0 && c < a) {
        double gain = between(c, closest[c]) - between(c, a);
        closest[c] = gain > 0 || (gain == 0 && a < closest[c]) ? a : closest[c];
      }
    }
  }

  private int findClosest(int i) {
    int found = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int j = i + 1; j < sizes.length; j++) {
      if (sizes[j] > 0 && distances[i][j - i - 1] < least) {
        least = distances[i][j - i - 1];
        found = j;
      }
    }
    return found;
  }

  private double between(int i, int j) {
    return distances[Math.min(i, j)][Math.abs(i - j) - 1];
  }
}
