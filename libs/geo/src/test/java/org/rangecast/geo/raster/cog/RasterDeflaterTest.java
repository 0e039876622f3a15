package org.rangecast.geo.raster.cog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.SplittableRandom;
import java.util.zip.InflaterInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RasterDeflaterTest {
  @Property(seed = "7", tries = 200)
  void zlibInflatesWhatWasCompressed(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 70_000) int length,
      @ForAll @IntRange(min = 1, max = 300) int cellBytes,
      @ForAll @IntRange(min = 1, max = 40_000) int rowBytes)
      throws IOException {
    var random = new SplittableRandom(seed);
    byte[] raw = new byte[length];
    for (int at = 0; at < length; ) {
      int distance = new int[] {0, 1, cellBytes, rowBytes}[random.nextInt(4)];
      for (int end = Math.min(length, at + random.nextInt(400)); at < end; at++) {
        raw[at] = distance == 0 || distance > at ? (byte) random.nextInt() : raw[at - distance];
      }
    }
    assertArrayEquals(raw, inflate(RasterDeflater.compress(raw, cellBytes, rowBytes)));
  }

  @Test
  void veryUnevenBytesStillGetShortEnoughCodes() throws IOException {
    var random = new SplittableRandom(1);
    byte[] raw = new byte[1 << 20];
    for (int i = 0; i < raw.length; i++) {
      raw[i] = (byte) Long.numberOfTrailingZeros(random.nextLong());
    }
    byte[] compressed = RasterDeflater.compress(raw, 1, 1024);
    assertArrayEquals(raw, inflate(compressed));
    assertTrue(compressed.length < raw.length * 0.27, "the entropy is two bits a byte");
  }

  private static byte[] inflate(byte[] compressed) throws IOException {
    try (var in = new InflaterInputStream(new ByteArrayInputStream(compressed))) {
      return in.readAllBytes();
    }
  }
}
