package org.rangecast.calibration.numeric;

import java.util.stream.IntStream;

/** The constants and the order of summing that the tuned and the plain kernels share. */
final class Series {
  static final double LARGEST_EXPONENT = 700;
  static final double LOG2_E = 1.4426950408889634;
  static final double LN2_HIGH = 0.6931471805599453;
  static final double LN2_LOW = 2.3190468138462996e-17;

  /** Adding this rounds to a whole number k and leaves k + 1023 in the lowest bits. */
  static final double ROUNDER = 0x1.8p52 + 1023;

  static final int MANTISSA_BITS = 52;

  /** Taylor's series of e^r, highest power first: exact to rounding for |r| ≤ ½ ln 2. */
  static final double[] EXP =
      IntStream.rangeClosed(0, 13).mapToDouble(i -> 1 / factorial(13 - i)).toArray();

  /** The series of 2 · atanh(s) / s in s², highest power first: exact to rounding for s ≤ ⅓. */
  static final double[] ATANH =
      IntStream.rangeClosed(0, 15).mapToDouble(i -> 2.0 / (2 * (15 - i) + 1)).toArray();

  private Series() {}

  /** The sum of the {@link Kernels#LANES} parts that start at an index. */
  static double total(double[] parts, int at) {
    return ((parts[at] + parts[at + 1]) + (parts[at + 2] + parts[at + 3]))
        + ((parts[at + 4] + parts[at + 5]) + (parts[at + 6] + parts[at + 7]));
  }

  private static double factorial(int n) {
    return n == 0 ? 1 : n * factorial(n - 1);
  }
}
