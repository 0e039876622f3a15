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
 * already stands in the output. The table thus needs only where each code's output began, and
 * decoding a code is one copy. The stream is decoded a segment at a time, from clear code to clear
 * code.
 */
final class Lzw extends Decompressor {
  private static final VarHandle CODES =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int FIRST_ENTRY = 258;
  private static final int WIDEST = 12;

  /** Some writers clear late; libtiff allows them this many codes. */
  private static final int MOST_CODES = (1 << WIDEST) + 1024;

  private static final int SEGMENT_BYTES = MOST_CODES * WIDEST / Byte.SIZE + Long.BYTES;
  private static final int SHORT_COPY = 2 * Long.BYTES;

  private final byte[] input = new byte[(1 << 16) + Integer.BYTES];
  private int bit;
  private int bits;
  private boolean ended;

  /** Where the output of each of the segment's codes starts. */
  private final int[] starts = new int[MOST_CODES + 1];

  private byte[] output = new byte[1 << 16];
  private int served;
  private int produced;

  Lzw(ByteSource source) {
    super(source);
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
    int at = 0;
    int position = bit;
    int width = 9;
    for (int n = 0; ; n++) {
      if (position + width > bits) {
        ended = true;
        break;
      }
      int code =
          (int) CODES.get(input, position >>> 3) << (position & 7) >>> (Integer.SIZE - width);
      position += width;
      starts[n] = at;
      if (out.length - at < MOST_CODES + SHORT_COPY) {
        out = Arrays.copyOf(out, out.length * 2);
      }
      if (code < CLEAR) {
        out[at++] = (byte) code;
      } else if (code < FIRST_ENTRY) {
        ended = code == END;
        break;
      } else if (code - FIRST_ENTRY < n) {
        int from = starts[code - FIRST_ENTRY];
        at = copy(out, from, starts[code - FIRST_ENTRY + 1] - from, at);
      } else {
        throw new DataFormatException("an LZW code is not valid");
      }
      if (n == MOST_CODES) {
        throw new DataFormatException("the LZW table overflows");
      }
      if (FIRST_ENTRY + n + 1 == 1 << width && width < WIDEST) {
        width++;
      }
    }
    output = out;
    bit = position;
    served = 0;
    produced = at;
  }

  /** Copies an earlier code's output and then the byte after it, which may be the first copied. */
  private static int copy(byte[] out, int from, int length, int to) {
    if (length <= SHORT_COPY) {
      long first = (long) SampleType.LONGS.get(out, from);
      long second = (long) SampleType.LONGS.get(out, from + Long.BYTES);
      SampleType.LONGS.set(out, to, first);
      SampleType.LONGS.set(out, to + Long.BYTES, second);
    } else {
      System.arraycopy(out, from, out, to, length);
    }
    out[to + length] = out[from + length];
    return to + length + 1;
  }
}
