package org.rangecast.cleaning.outliers;

import java.util.Arrays;
import org.rangecast.metrics.SortedValues;

/** The value above which another is an outlier. Quantiles are those of R's type 7. */
public enum Fence {
  /** Q₃ + k (Q₃ − Q₁). */
  QUANTILE,
  /** median + k · 1.4826 · median |v − median|. */
  MAD;

  /** Makes the median deviation of normal values equal their standard deviation. */
  private static final double MAD_SCALE = 1.4826;

  /** The fence of the values that are not NaN; NaN if there are none. */
  double of(double[] values, double multiplier) {
    double[] sorted =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).sorted().toArray();
    if (sorted.length == 0) {
      return Double.NaN;
    } else if (this == QUANTILE) {
      double upper = SortedValues.quantile(sorted, 0.75);
      return upper + multiplier * (upper - SortedValues.quantile(sorted, 0.25));
    }
    double median = SortedValues.quantile(sorted, 0.5);
    double[] deviations =
        Arrays.stream(sorted).map(value -> Math.abs(value - median)).sorted().toArray();
    return median + multiplier * (MAD_SCALE * SortedValues.quantile(deviations, 0.5));
  }
}
