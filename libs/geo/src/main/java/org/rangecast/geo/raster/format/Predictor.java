package org.rangecast.geo.raster.format;

/**
 * Undoes what a TIFF writer did to a row before compressing it, and leaves its numbers with the low
 * byte first. Predictor 2 stores each number as the difference from the previous cell's. Predictor
 * 3 (Adobe's TIFF Technical Note 3) sorts a row's bytes by significance and stores their
 * differences.
 */
public final class Predictor {
  public static final int NONE = 1;
  public static final int HORIZONTAL = 2;
  public static final int FLOATING_POINT = 3;

  private static final long TOP_BITS = 0x8080808080808080L;

  private final int kind;
  private final int size;
  private final int samples;
  private final boolean bigEndian;
  private byte[] planes = new byte[0];

  /**
   * A predictor for cells of several numbers.
   *
   * @param size the bytes of a number
   * @param samples the numbers in a cell
   */
  public Predictor(int kind, int size, int samples, boolean bigEndian) {
    this.kind = kind;
    this.size = size;
    this.samples = samples;
    this.bigEndian = bigEndian;
  }

  /** Restores one row in place. */
  public void undo(byte[] row, int start, int length) {
    if (kind == FLOATING_POINT) {
      gatherBytes(row, start, length);
      return;
    }
    if (bigEndian) {
      swapBytes(row, start, length);
    }
    if (kind == HORIZONTAL) {
      accumulate(row, start, length);
    }
  }

  /** Applies predictor 3 to one row in place. */
  public void spreadBytes(byte[] row, int start, int length) {
    if (planes.length < length) {
      planes = new byte[length];
    }
    int count = length / size;
    for (int plane = 0; plane < size; plane++) {
      takePlane(row, start + size - 1 - plane, plane * count, count);
    }
    System.arraycopy(planes, 0, row, start, samples);
    int i = samples;
    for (; i <= length - Long.BYTES; i += Long.BYTES) {
      // Subtracts eight bytes at once: with each one's top bit set, none borrows from the next.
      long now = (long) SampleType.LONGS.get(planes, i);
      long before = (long) SampleType.LONGS.get(planes, i - samples);
      long difference = ((now | TOP_BITS) - (before & ~TOP_BITS)) ^ ((now ^ ~before) & TOP_BITS);
      SampleType.LONGS.set(row, start + i, difference);
    }
    for (; i < length; i++) {
      row[start + i] = (byte) (planes[i] - planes[i - samples]);
    }
  }

  private void takePlane(byte[] row, int from, int to, int count) {
    byte[] out = planes;
    if (size == Float.BYTES) {
      // With a constant step the compiler drops the bounds checks.
      for (int i = 0; i < count; i++) {
        out[to + i] = row[from + i * Float.BYTES];
      }
    } else {
      for (int i = 0; i < count; i++) {
        out[to + i] = row[from + i * size];
      }
    }
  }

  private void swapBytes(byte[] row, int start, int length) {
    for (int at = start; at < start + length; at += size) {
      for (int low = at, high = at + size - 1; low < high; low++, high--) {
        byte held = row[low];
        row[low] = row[high];
        row[high] = held;
      }
    }
  }

  private void accumulate(byte[] row, int start, int length) {
    int cell = size * samples;
    for (int at = start + cell; at < start + length; at += size) {
      int before = at - cell;
      switch (size) {
        case Byte.BYTES -> row[at] = (byte) (row[at] + row[before]);
        case Short.BYTES ->
            SampleType.SHORTS.set(
                row,
                at,
                (short)
                    ((short) SampleType.SHORTS.get(row, at)
                        + (short) SampleType.SHORTS.get(row, before)));
        case Integer.BYTES ->
            SampleType.INTS.set(
                row,
                at,
                (int) SampleType.INTS.get(row, at) + (int) SampleType.INTS.get(row, before));
        default ->
            SampleType.LONGS.set(
                row,
                at,
                (long) SampleType.LONGS.get(row, at) + (long) SampleType.LONGS.get(row, before));
      }
    }
  }

  private void gatherBytes(byte[] row, int start, int length) {
    if (planes.length < length) {
      planes = new byte[length];
    }
    for (int sample = 0; sample < samples; sample++) {
      int sum = 0;
      for (int i = sample; i < length; i += samples) {
        sum += row[start + i];
        planes[i] = (byte) sum;
      }
    }
    int count = length / size;
    if (size == Integer.BYTES) {
      for (int i = 0; i < count; i++) {
        int high = planes[i] << 24 | (planes[count + i] & 0xff) << 16;
        int low = (planes[2 * count + i] & 0xff) << 8 | (planes[3 * count + i] & 0xff);
        SampleType.INTS.set(row, start + i * Integer.BYTES, high | low);
      }
      return;
    }
    for (int plane = 0; plane < size; plane++) {
      for (int i = 0; i < count; i++) {
        row[start + i * size + size - 1 - plane] = planes[plane * count + i];
      }
    }
  }
}
