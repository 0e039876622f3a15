package org.rangecast.metrics.extrapolation;

import java.util.Arrays;

/**
 * The multivariate environmental similarity surface (Elith, Kearney and Phillips 2010). With f the
 * percentage of reference values strictly below v, and m and M their extremes, a variable's
 * similarity is 100(v − m)/(M − m) at f = 0, 2f up to 50, 2(100 − f) below 100, and 100(M − v)/(M −
 * m) at 100. It is negative outside the range. Tables are one array per variable.
 */
public final class Mess {
  /**
   * The result at some points; both arrays hold NaN where any value is missing.
   *
   * @param total the least similarity over the variables
   * @param mostDissimilar the position of that variable from 0, the first on a tie
   */
  public record Surface(double[] total, double[] mostDissimilar) {}

  private final double[][] sorted;

  public Mess(double[][] reference) {
    sorted = new double[reference.length][];
    Arrays.setAll(sorted, j -> Arrays.stream(reference[j]).sorted().toArray());
  }

  /** One variable's similarity. If it is constant: 100 at that value, and −100 anywhere else. */
  public double similarity(int variable, double value) {
    double[] reference = sorted[variable];
    double least = reference[0];
    double span = reference[reference.length - 1] - least;
    if (Double.isNaN(value)) {
      return value;
    } else if (span == 0) {
      return value == least ? 100 : -100;
    }
    int below = countBelow(reference, value);
    if (below == 0) {
      return 100 * (value - least) / span;
    } else if (below == reference.length) {
      return 100 * (reference[below - 1] - value) / span;
    }
    return 200.0 * Math.min(below, reference.length - below) / reference.length;
  }

  public Surface surface(double[][] points) {
    double[] total = new double[points[0].length];
    double[] variable = new double[total.length];
    for (int i = 0; i < total.length; i++) {
      total[i] = Double.POSITIVE_INFINITY;
      for (int j = 0; j < points.length; j++) {
        double similarity = similarity(j, points[j][i]);
        if (Double.isNaN(similarity)) {
          total[i] = Double.NaN;
          variable[i] = Double.NaN;
          break;
        } else if (similarity < total[i]) {
          total[i] = similarity;
          variable[i] = j;
        }
      }
    }
    return new Surface(total, variable);
  }

  private static int countBelow(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
