package org.rangecast.calibration.numeric;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Samples of rows. */
public final class Draws {
  private Draws() {}

  /** At most this many of the rows, evenly spaced among them. */
  public static int[] evenly(int[] rows, int most) {
    int count = Math.min(most, rows.length);
    return IntStream.range(0, count)
        .map(i -> rows[(int) ((long) i * rows.length / count)])
        .toArray();
  }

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
