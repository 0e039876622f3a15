package org.rangecast.geo.raster.cog;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/**
 * Compresses a tile into a zlib stream (RFC 1950 and 1951) that any reader inflates.
 *
 * <p>A general compressor spends its time searching for repeats. In a raster they lie at two known
 * distances, the cell to the west and the row to the north, so only those are tried. That is
 * several times faster than {@link Deflater} at its fastest, and the bytes do not depend on the
 * machine's version of zlib.
 */
final class RasterDeflater {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** The bytes taken between two looks for a repeat. */
  private static final int STRIDE = 4;

  /** So that the codes of one stride fit a long, beside the bits that are still pending. */
  private static final int LONGEST_CODE = 14;

  private static final int LONGEST_REPEAT = 258;
  private static final int FARTHEST = 32_768;
  private static final int END_OF_BLOCK = 256;
  private static final int SYMBOLS = 286;
  private static final int DISTANCE_SYMBOLS = 30;
  private static final int FRAMING_BYTES = 200;

  private final byte[] in;
  private final int near;
  private final int far;
  private final int[] counts = new int[SYMBOLS];

  /** Each repeat's position, then its length, which is negative for the far distance. */
  private int[] repeats = new int[1024];

  private int repeatsEnd;
  private byte[] out = new byte[0];
  private int written;
  private long pending;
  private int pendingBits;

  private RasterDeflater(byte[] in, int cellBytes, int rowBytes) {
    this.in = in;
    this.near = Math.min(cellBytes, FARTHEST / 4);
    this.far = rowBytes >= 2 * near && rowBytes <= FARTHEST ? rowBytes : FARTHEST;
  }

  /** Compresses at least one byte, looking for repeats one cell and one row back. */
  static byte[] compress(byte[] raw, int cellBytes, int rowBytes) {
    var deflater = new RasterDeflater(raw, cellBytes, rowBytes);
    deflater.findRepeats();
    return deflater.write();
  }

  private void findRepeats() {
    int at = 0;
    while (at <= in.length - Long.BYTES) {
      long ahead = (long) LONGS.get(in, at);
      boolean west = at >= near && ahead == (long) LONGS.get(in, at - near);
      boolean north = at >= far && ahead == (long) LONGS.get(in, at - far);
      if (west || north) {
        at += addRepeat(at, west ? repeatLength(at, near) : 0, north ? repeatLength(at, far) : 0);
      } else {
        counts[(int) ahead & 0xff]++;
        counts[(int) (ahead >>> 8) & 0xff]++;
        counts[(int) (ahead >>> 16) & 0xff]++;
        counts[(int) (ahead >>> 24) & 0xff]++;
        at += STRIDE;
      }
    }
    for (; at < in.length; at++) {
      counts[in[at] & 0xff]++;
    }
    counts[END_OF_BLOCK]++;
  }

  private int repeatLength(int at, int distance) {
    int most = Math.min(LONGEST_REPEAT, in.length - at);
    int same = Arrays.mismatch(in, at, at + most, in, at - distance, at - distance + most);
    return same < 0 ? most : same;
  }

  private int addRepeat(int at, int west, int north) {
    if (repeatsEnd == repeats.length) {
      repeats = Arrays.copyOf(repeats, 4 * repeatsEnd);
    }
    int length = Math.max(west, north);
    repeats[repeatsEnd++] = at;
    repeats[repeatsEnd++] = north > west ? -length : length;
    counts[lengthSymbol(length)]++;
    return length;
  }

  private byte[] write() {
    HuffmanCode code = HuffmanCode.of(counts, LONGEST_CODE);
    long bits = 0;
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      bits += (long) counts[symbol] * code.lengths()[symbol];
    }
    // A repeat has at most 19 more bits, which is less than two bytes for each of its two entries.
    out = new byte[Math.toIntExact(bits / Byte.SIZE + 2L * repeatsEnd + FRAMING_BYTES)];
    writeHeader(code);
    int at = 0;
    for (int i = 0; i < repeatsEnd; i += 2) {
      writeLiterals(code, at, repeats[i]);
      int length = Math.abs(repeats[i + 1]);
      int symbol = lengthSymbol(length);
      put(code.codes()[symbol], code.lengths()[symbol]);
      putLowBits(length - 3, length == LONGEST_REPEAT ? 0 : lengthBits(length));
      int distance = repeats[i + 1] < 0 ? far : near;
      put(distance == far ? 1 : 0, 1);
      putLowBits(distance - 1, distanceBits(distance));
      at = repeats[i] + length;
    }
    writeLiterals(code, at, in.length);
    put(code.codes()[END_OF_BLOCK], code.lengths()[END_OF_BLOCK]);
    put(0, -pendingBits & 7);
    var checksum = new Adler32();
    checksum.update(in);
    ByteBuffer.wrap(out).putInt(written, (int) checksum.getValue());
    return Arrays.copyOf(out, written + Integer.BYTES);
  }

  /** One block with codes of its own. Their lengths are spelt plainly, in four bits each. */
  private void writeHeader(HuffmanCode code) {
    put(0x0178, 16); // zlib: DEFLATE with a window of 32 KB
    put(0b101, 3); // the last block, with dynamic codes
    put(SYMBOLS - 257, 5);
    put(DISTANCE_SYMBOLS - 1, 5);
    put(19 - 4, 4);
    for (int i = 0; i < 19; i++) {
      put(i < 3 ? 0 : 4, 3); // the first three are the symbols for repeated lengths
    }
    int[] lengths = Arrays.copyOf(code.lengths(), SYMBOLS + DISTANCE_SYMBOLS);
    lengths[SYMBOLS + distanceSymbol(near)] = 1;
    lengths[SYMBOLS + distanceSymbol(far)] = 1;
    for (int length : lengths) {
      put(Integer.reverse(length) >>> (Integer.SIZE - 4), 4);
    }
  }

  private void writeLiterals(HuffmanCode code, int from, int to) {
    int[] codes = code.codes();
    int[] lengths = code.lengths();
    int at = from;
    for (; at <= to - STRIDE; at += STRIDE) {
      long joined = 0;
      int bits = 0;
      for (int i = 0; i < STRIDE; i++) {
        int symbol = in[at + i] & 0xff;
        joined |= (long) codes[symbol] << bits;
        bits += lengths[symbol];
      }
      put(joined, bits);
    }
    for (; at < to; at++) {
      put(codes[in[at] & 0xff], lengths[in[at] & 0xff]);
    }
  }

  private void putLowBits(int value, int bits) {
    put(value & ((1 << bits) - 1), bits);
  }

  private void put(long value, int bits) {
    long all = pending | value << pendingBits;
    int count = pendingBits + bits;
    LONGS.set(out, written, all);
    written += count >>> 3;
    pending = all >>> (count & ~7);
    pendingBits = count & 7;
  }

  // The tables of RFC 1951, section 3.2.5: a symbol holds a number's top bits, and the rest follow.

  private static int lengthBits(int length) {
    return Math.max(0, bitsOf(length - 3) - 3);
  }

  private static int lengthSymbol(int length) {
    int extra = lengthBits(length);
    return length == LONGEST_REPEAT
        ? SYMBOLS - 1
        : END_OF_BLOCK + 1 + 4 * extra + ((length - 3) >> extra);
  }

  private static int distanceBits(int distance) {
    return Math.max(0, bitsOf(distance - 1) - 2);
  }

  private static int distanceSymbol(int distance) {
    int extra = distanceBits(distance);
    return 2 * extra + ((distance - 1) >> extra);
  }

  private static int bitsOf(int number) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(number);
  }
}
