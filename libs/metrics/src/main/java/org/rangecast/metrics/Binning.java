package org.rangecast.metrics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;

/** A way to group predictions for {@link HosmerLemeshow}. */
public sealed interface Binning {
  /** The bin of each value, given in ascending order. The numbers never fall, but may skip. */
  int[] bins(double[] sorted);

  /** Values that round alike to the decimals of an interval such as 0.1, halves going to even. */
  record Rounded(double interval) implements Binning {
    @Override
    public int[] bins(double[] sorted) {
      int decimals = BigDecimal.valueOf(interval).stripTrailingZeros().scale();
      return each(
          sorted,
          p ->
              new BigDecimal(p)
                  .setScale(decimals, RoundingMode.HALF_EVEN)
                  .unscaledValue()
                  .intValue());
    }
  }

  /** Intervals from 0, closed on the left. The last includes 1. */
  record Intervals(double interval) implements Binning {
    @Override
    public int[] bins(double[] sorted) {
      double[] starts = new double[(int) Math.ceil(1 / interval - 1e-10)];
      Arrays.setAll(starts, i -> i * interval);
      return each(sorted, p -> SortedValues.atMost(starts, p));
    }
  }

  /** Equal widths from the least value to the greatest, closed on the right. */
  record EqualWidths(int count) implements Binning {
    @Override
    public int[] bins(double[] sorted) {
      double[] cuts = new double[count - 1];
      double last = sorted[sorted.length - 1];
      Arrays.setAll(cuts, i -> SortedValues.evenlySpaced(sorted[0], last, count + 1, i + 1));
      return each(sorted, p -> SortedValues.below(cuts, p));
    }
  }

  /** Nearly equal numbers of rows: equal widths of the ranks. */
  record EqualCounts(int count) implements Binning {
    @Override
    public int[] bins(double[] sorted) {
      return new EqualWidths(count)
          .bins(IntStream.rangeClosed(1, sorted.length).asDoubleStream().toArray());
    }
  }

  /** As many bins of nearly equal counts as give each at least this many rows. */
  record OfSize(int rows) implements Binning {
    @Override
    public int[] bins(double[] sorted) {
      return new EqualCounts(Math.max(1, sorted.length / rows)).bins(sorted);
    }
  }

  /**
   * Cuts at quantiles, closed on the left. Equal cuts merge, and the last bin holds the maximum.
   */
  record Quantiles(int count) implements Binning {
    @Override
    public int[] bins(double[] sorted) {
      double[] starts =
          IntStream.range(0, count)
              .mapToDouble(i -> SortedValues.quantile(sorted, (double) i / count))
              .filter(cut -> cut < sorted[sorted.length - 1])
              .toArray();
      return each(sorted, p -> SortedValues.atMost(starts, p));
    }
  }

  private static int[] each(double[] values, DoubleToIntFunction bin) {
    return Arrays.stream(values).mapToInt(bin).toArray();
  }
}
