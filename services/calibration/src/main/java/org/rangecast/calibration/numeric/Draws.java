package org.rangecast.calibration.numeric;

import java.util.SplittableRandom;

/** Random draws of rows. */
public final class Draws {
  private Draws() {}

  /** {@code count} different numbers below {@code size}, in rising order (Knuth's Algorithm S). */
  public static int[] subset(int size, int count, SplittableRandom random) {
    int[] drawn = new int[count];
    int taken = 0;
    for (int row = 0; taken < count; row++) {
      drawn[taken] = row;
      taken += random.nextDouble() * (size - row) < count - taken ? 1 : 0;
    }
    return drawn;
  }
}
