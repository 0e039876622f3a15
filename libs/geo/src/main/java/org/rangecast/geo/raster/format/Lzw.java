package org.rangecast.geo.raster.format;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * The LZW compression of TIFF 6.0, section 13.
 *
 * <p>Each entry of the code table is one code's output plus the first byte of the next's, so it
 * already stands in the output. The table thus needs only its place and length, and decoding a code
 * is one copy. The stream is decoded a segment at a time, from clear code to clear code.
 */
final class Lzw extends Decompressor {
  private static final VarHandle CODES =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int FIRST_ENTRY = 258;
  private static final int WIDEST = 12;

  /** Some writers clear the table late, which libtiff allows up to here. */
  private static final int MOST_ENTRIES = (1 << WIDEST) + 1024;

  /** The output starts with the 256 single bytes, so that their codes are copies too. */
  private static final int LITERALS_END = 2 * CLEAR;

  private static final int SEGMENT_BYTES = MOST_ENTRIES * WIDEST / Byte.SIZE + Long.BYTES;
  private static final int SHORT_COPY = 2 * Long.BYTES;

  private final byte[] input = new byte[(1 << 16) + Integer.BYTES];
  private int bit;
  private int bits;
  private boolean ended;

  /** Where each code's bytes stand in the output, in the upper half, and how many they are. */
  private final long[] table = new long[MOST_ENTRIES];

  private byte[] output = new byte[1 << 16];
  private int served;
  private int produced;

  Lzw(ByteSource source) {
    super(source);
    for (int literal = 0; literal < CLEAR; literal++) {
      output[literal] = (byte) literal;
      table[literal] = (long) literal << Integer.SIZE | 1;
    }
  }

  @Override
  void start(long offset, long length) {
    super.start(offset, length);
    bit = 0;
    bits = 0;
    served = 0;
    produced = 0;
    ended = false;
  }

  @Override
  void read(byte[] into, int length) throws DataFormatException {
    for (int done = 0; done < length; ) {
      if (served == produced) {
        if (ended) {
          throw new DataFormatException(ENDS_EARLY);
        }
        refill();
        decodeSegment();
      }
      int count = Math.min(length - done, produced - served);
      System.arraycopy(output, served, into, done, count);
      served += count;
      done += count;
    }
  }

  /** Makes sure that a whole segment is in the input, if the chunk has that much left. */
  private void refill() {
    int from = bit / Byte.SIZE;
    int left = bits / Byte.SIZE - from;
    if (left < SEGMENT_BYTES) {
      System.arraycopy(input, from, input, 0, left);
      bit %= Byte.SIZE;
      bits = (left + fetch(input, left, input.length - Integer.BYTES - left)) * Byte.SIZE;
    }
  }

  private void decodeSegment() throws DataFormatException {
    byte[] out = output;
    int at = LITERALS_END;
    int position = bit;
    int width = 9;
    for (int entry = FIRST_ENTRY; ; entry++) {
      if (position + width > bits) {
        ended = true;
        break;
      }
      int code =
          (int) CODES.get(input, position >>> 3) << (position & 7) >>> (Integer.SIZE - width);
      position += width;
      if ((code | 1) == END) {
        ended = code == END;
        break;
      } else if (code >= entry || entry == MOST_ENTRIES) {
        throw new DataFormatException("an LZW code is not valid");
      }
      int from = (int) (table[code] >>> Integer.SIZE);
      int length = (int) table[code];
      if (out.length - at < length + SHORT_COPY) {
        out = Arrays.copyOf(out, out.length * 2);
      }
      copy(out, from, at, length);
      table[entry] = (long) at << Integer.SIZE | (length + 1);
      at += length;
      if (entry + 1 == 1 << width && width < WIDEST) {
        width++;
      }
    }
    output = out;
    bit = position;
    served = LITERALS_END;
    produced = at;
  }

  private static void copy(byte[] out, int from, int to, int length) {
    if (length <= SHORT_COPY && from + length <= to) {
      long first = (long) SampleType.LONGS.get(out, from);
      long second = (long) SampleType.LONGS.get(out, from + Long.BYTES);
      SampleType.LONGS.set(out, to, first);
      SampleType.LONGS.set(out, to + Long.BYTES, second);
    } else {
      // The newest entry ends with the byte that this copy writes first.
      System.arraycopy(out, from, out, to, length - 1);
      out[to + length - 1] = out[from + length - 1];
    }
  }
}
