package org.rangecast.metrics;

import java.util.Arrays;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** Coefficients of correlation. Ties share their mean rank, and Kendall's is tau-b. */
public enum Correlation {
  PEARSON,
  SPEARMAN,
  KENDALL;

  /** The correlation of paired values; NaN with fewer than two pairs or a constant side. */
  public double of(double[] x, double[] y) {
    if (constant(x) || constant(y)) {
      return Double.NaN;
    }
    return switch (this) {
      case PEARSON -> new PearsonsCorrelation().correlation(x, y);
      case SPEARMAN -> PEARSON.of(ranks(x), ranks(y));
      case KENDALL -> new KendallsCorrelation().correlation(x, y);
    };
  }

  private static boolean constant(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == values[0]);
  }

  private static double[] ranks(double[] values) {
    double[] sorted = SortedValues.of(values);
    return Arrays.stream(values)
        .map(v -> (SortedValues.below(sorted, v) + 1.0 + SortedValues.atMost(sorted, v)) / 2)
        .toArray();
  }
}
