package org.rangecast.geo.raster.cog;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.rangecast.geo.raster.format.TiffTag;

/** The tags of one image, written as a little-endian TIFF or BigTIFF directory. */
final class TagTable {
  private static final int ASCII = 2;
  private static final int SHORT = 3;
  private static final int LONG = 4;
  private static final int DOUBLE = 12;
  private static final int LONG8 = 16;

  private record Value(int type, int count, byte[] bytes) {}

  private final NavigableMap<Integer, Value> values = new TreeMap<>();

  void shorts(TiffTag tag, int... numbers) {
    ByteBuffer bytes = put(tag, SHORT, numbers.length, Short.BYTES);
    Arrays.stream(numbers).forEach(number -> bytes.putShort((short) number));
  }

  void integer(TiffTag tag, int number) {
    put(tag, LONG, 1, Integer.BYTES).putInt(number);
  }

  /** Unsigned integers of 64 bits if {@code wide}, else of 32. */
  void offsets(TiffTag tag, long[] numbers, boolean wide) {
    ByteBuffer bytes = put(tag, wide ? LONG8 : LONG, numbers.length, fieldBytes(wide));
    Arrays.stream(numbers).forEach(number -> putField(bytes, number, wide));
  }

  void doubles(TiffTag tag, double... numbers) {
    put(tag, DOUBLE, numbers.length, Double.BYTES).asDoubleBuffer().put(numbers);
  }

  void text(TiffTag tag, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    put(tag, ASCII, bytes.length + 1, 1).put(bytes);
  }

  /** The bytes of the table without the values that do not fit their entries. */
  int entriesSize(boolean big) {
    int field = fieldBytes(big);
    return (big ? Long.BYTES : Short.BYTES) + values.size() * (2 * Short.BYTES + 2 * field) + field;
  }

  int size(boolean big) {
    return entriesSize(big) + values.values().stream().mapToInt(value -> apart(value, big)).sum();
  }

  /**
   * Writes the entries at the buffer's position, where the next table must follow, and the long
   * values from {@code valuesAt}.
   *
   * @return where those values end
   */
  int write(ByteBuffer out, int valuesAt, boolean big, boolean last) {
    int end = out.position() + entriesSize(big);
    int at = valuesAt;
    if (big) {
      out.putLong(values.size());
    } else {
      out.putShort((short) values.size());
    }
    for (Map.Entry<Integer, Value> entry : values.entrySet()) {
      Value value = entry.getValue();
      out.putShort(entry.getKey().shortValue()).putShort((short) value.type);
      putField(out, value.count, big);
      if (apart(value, big) == 0) {
        out.put(Arrays.copyOf(value.bytes, fieldBytes(big)));
      } else {
        putField(out, at, big);
        out.put(at, value.bytes);
        at += apart(value, big);
      }
    }
    putField(out, last ? 0 : end, big);
    return at;
  }

  private ByteBuffer put(TiffTag tag, int type, int count, int size) {
    byte[] bytes = new byte[count * size];
    values.put(tag.code(), new Value(type, count, bytes));
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The bytes that a value takes outside its entry, where each starts at an even offset. */
  private static int apart(Value value, boolean big) {
    int length = value.bytes.length;
    return length <= fieldBytes(big) ? 0 : length + length % 2;
  }

  private static int fieldBytes(boolean big) {
    return big ? Long.BYTES : Integer.BYTES;
  }

  private static void putField(ByteBuffer out, long number, boolean big) {
    if (big) {
      out.putLong(number);
    } else {
      out.putInt((int) number);
    }
  }
}
