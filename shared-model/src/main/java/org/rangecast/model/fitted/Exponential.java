package org.rangecast.model.fitted;

import java.util.stream.IntStream;

/**
 * e^x from a table of 2^(j/256) and a short series (Tang 1989, ACM Transactions on Mathematical
 * Software 15: 144–157). A map needs two for each cell. Unlike {@link Math#exp} this is inlined,
 * and gives the same bits on every processor.
 */
final class Exponential {
  private static final int BITS = 8;
  private static final int STEPS = 1 << BITS;
  private static final int MANTISSA_BITS = 52;
  private static final double LARGEST = 708;

  /** Adding this rounds to a whole number, and leaves that in the lowest bits. */
  private static final double ROUNDER = 0x1.8p52;

  /** ln 2 in two parts, the first so short that its multiples are exact. */
  private static final double LN2_HIGH = 0x1.62e42fee00000p-1;

  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  private static final long[] POWERS =
      IntStream.range(0, STEPS)
          .mapToLong(j -> Double.doubleToLongBits(StrictMath.pow(2, (double) j / STEPS)))
          .toArray();

  private Exponential() {}

  /** e^x within two units in the last place; 0 below −708 and infinite above 708. */
  static double of(double x) {
    if (Math.abs(x) > LARGEST) {
      return x < 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    double rounded = x * (STEPS / (LN2_HIGH + LN2_LOW)) + ROUNDER;
    int steps = (int) Double.doubleToRawLongBits(rounded);
    double k = rounded - ROUNDER;
    double r = x - k * (LN2_HIGH / STEPS) - k * (LN2_LOW / STEPS);
    double power =
        Double.longBitsToDouble(
            POWERS[steps & (STEPS - 1)] + ((long) (steps >> BITS) << MANTISSA_BITS));
    return power + power * (r + r * r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24))));
  }
}
