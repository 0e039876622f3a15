package org.rangecast.metrics;

import java.util.Arrays;

/** Counts and quantiles of values in ascending order. */
public final class SortedValues {
  private SortedValues() {}

  /** A sorted copy without the NaNs. */
  public static double[] of(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = sorted.length;
    while (count > 0 && Double.isNaN(sorted[count - 1])) {
      count--;
    }
    return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
  }

  /** How many values are strictly below a limit. */
  public static int below(double[] sorted, double limit) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** How many values are at most a finite limit. */
  public static int atMost(double[] sorted, double limit) {
    return below(sorted, Math.nextUp(limit));
  }

  /** The quantile q, interpolated at position 1 + q · (count − 1), as R's type 7. NaN if empty. */
  public static double quantile(double[] sorted, double q) {
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double position = 1 + q * (sorted.length - 1);
    int lower = (int) position;
    double part = position - lower;
    double value = sorted[lower - 1];
    return part == 0 || sorted[lower] == value ? value : (1 - part) * value + part * sorted[lower];
  }

  /**
   * The i-th of {@code count} evenly spaced values, counting from 0. The last is exactly the end.
   */
  public static double evenlySpaced(double from, double to, int count, int i) {
    return i == 0 ? from : i == count - 1 ? to : from + i * ((to - from) / (count - 1));
  }
}
