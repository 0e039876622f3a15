package org.rangecast.metrics;

import java.util.Arrays;

/**
 * The continuous Boyce index (Hirzel and others 2006) as flexsdm scores fitted models: presences
 * are compared with the background or the absences alone, in 101 windows a tenth of the range wide,
 * and windows without a presence are dropped. It is not modEvA's index, which compares with all
 * rows.
 */
public final class ContrastBoyce {
  private static final int WINDOWS = 101;
  private static final double EPSILON = Math.ulp(1.0);

  private ContrastBoyce() {}

  /** The index; NaN with fewer than two windows that hold a presence, or with a constant ratio. */
  public static double of(double[] atPresences, double[] atComparison) {
    return ofSorted(SortedValues.of(atPresences), SortedValues.of(atComparison));
  }

  static double ofSorted(double[] presences, double[] comparison) {
    // The windows around a lone presence say nothing of how presences follow suitability.
    if (presences.length < 2 || comparison.length == 0) {
      return Double.NaN;
    }
    double low = Math.min(presences[0], comparison[0]);
    double high =
        Math.max(presences[presences.length - 1], comparison[comparison.length - 1]) + EPSILON;
    double width = 0.1 * (high - low);
    double[] positions = new double[WINDOWS];
    double[] found = new double[WINDOWS];
    double[] expected = new double[WINDOWS];
    int kept = 0;
    for (int i = 0; i < WINDOWS; i++) {
      double start = SortedValues.evenlySpaced(low, high - width, WINDOWS, i);
      double end = SortedValues.evenlySpaced(low + width + EPSILON, high, WINDOWS, i);
      int count = within(presences, start, end);
      if (count > 0) {
        positions[kept] = i;
        found[kept] = count;
        expected[kept++] = Math.max(0.5, within(comparison, start, end));
      }
    }
    double foundSum = Arrays.stream(found).sum();
    double expectedSum = Arrays.stream(expected).sum();
    double[] ratios = new double[kept];
    Arrays.setAll(ratios, i -> (found[i] / foundSum) / (expected[i] / expectedSum));
    return Correlation.SPEARMAN.of(Arrays.copyOf(positions, kept), ratios);
  }

  private static int within(double[] sorted, double start, double end) {
    return SortedValues.below(sorted, end) - SortedValues.below(sorted, start);
  }
}
