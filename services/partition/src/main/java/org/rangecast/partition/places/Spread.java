package org.rangecast.partition.places;

import java.util.stream.IntStream;

/** Stands in for many rows with a few, where work grows with the square of their number. */
public final class Spread {
  private Spread() {}

  /** All rows if there are no more than the limit, otherwise that many at even steps. */
  public static int[] rows(int count, int limit) {
    int taken = Math.min(count, limit);
    return IntStream.range(0, taken).map(i -> (int) ((long) i * count / taken)).toArray();
  }
}
