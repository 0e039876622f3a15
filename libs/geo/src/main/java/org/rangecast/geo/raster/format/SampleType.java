package org.rangecast.geo.raster.format;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The numbers that a raster can store. Decoders hand them on with the low byte first. */
enum SampleType {
  UINT8(1),
  INT8(1),
  UINT16(2),
  INT16(2),
  UINT32(4),
  INT32(4),
  INT64(8),
  FLOAT32(4),
  FLOAT64(8);

  static final VarHandle SHORTS = view(short[].class);
  static final VarHandle INTS = view(int[].class);
  static final VarHandle LONGS = view(long[].class);
  static final VarHandle FLOATS = view(float[].class);
  static final VarHandle DOUBLES = view(double[].class);

  /**
   * Floats beyond this are no data, whatever the header says: programs mark it with the largest
   * float, and disagree on its digits.
   */
  private static final float LARGEST_VALUE = 3e38f;

  private final int bytes;

  SampleType(int bytes) {
    this.bytes = bytes;
  }

  int bytes() {
    return bytes;
  }

  /** Converts the numbers that start at {@code from} and lie {@code step} bytes apart. */
  void convert(byte[] in, int from, int step, double[] out, int start, int count) {
    switch (this) {
      case FLOAT32 -> {
        for (int i = 0; i < count; i++) {
          float value = (float) FLOATS.get(in, from + i * step);
          out[start + i] = Math.abs(value) < LARGEST_VALUE ? value : Double.NaN;
        }
      }
      case INT16 -> {
        for (int i = 0; i < count; i++) {
          out[start + i] = (short) SHORTS.get(in, from + i * step);
        }
      }
      default -> {
        for (int i = 0; i < count; i++) {
          out[start + i] = get(in, from + i * step);
        }
      }
    }
  }

  private double get(byte[] in, int at) {
    return switch (this) {
      case UINT8 -> Byte.toUnsignedInt(in[at]);
      case INT8 -> in[at];
      case UINT16 -> Short.toUnsignedInt((short) SHORTS.get(in, at));
      case INT16 -> (short) SHORTS.get(in, at);
      case UINT32 -> (double) Integer.toUnsignedLong((int) INTS.get(in, at));
      case INT32 -> (int) INTS.get(in, at);
      case INT64 -> (double) (long) LONGS.get(in, at);
      case FLOAT32 -> usable((float) FLOATS.get(in, at));
      case FLOAT64 -> usable((double) DOUBLES.get(in, at));
    };
  }

  private static double usable(double value) {
    return Math.abs(value) < LARGEST_VALUE ? value : Double.NaN;
  }

  private static VarHandle view(Class<?> array) {
    return MethodHandles.byteArrayViewVarHandle(array, ByteOrder.LITTLE_ENDIAN);
  }
}
