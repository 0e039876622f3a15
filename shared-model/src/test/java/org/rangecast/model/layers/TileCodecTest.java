package org.rangecast.model.layers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TileCodecTest {
  @Property(seed = "2", tries = 150)
  void everyValueComesBackExactly(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 65_536) int cells,
      @ForAll @IntRange(min = 1, max = 40) int meanRun,
      @ForAll boolean floats)
      throws IOException {
    var random = new SplittableRandom(seed);
    double[] values = new double[cells];
    for (int i = 0; i < cells; i++) {
      double fresh = random.nextInt(5) == 0 ? Double.NaN : random.nextDouble(-5, 5);
      values[i] =
          i > 0 && random.nextInt(meanRun) > 0 ? values[i - 1] : floats ? (float) fresh : fresh;
    }
    var out = new ByteArrayOutputStream();
    LayerSummary summary = new TileCodec().encode(values, out);
    assertArrayEquals(values, TileCodec.decode(ByteBuffer.wrap(out.toByteArray()), cells));
    var present = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    assertEquals(present.getCount(), summary.cells());
    assertEquals(present.getSum(), summary.sum(), 1e-6);
    assertEquals(present.getCount() == 0 ? 0 : present.getMin(), summary.min());
  }

  @Test
  void aTileOfSeaTakesSixteenBytes() throws IOException {
    double[] sea = Windows.missing(1, 65_536)[0];
    var out = new ByteArrayOutputStream();
    assertEquals(LayerSummary.EMPTY, new TileCodec().encode(sea, out));
    assertEquals(16, out.size());
    assertArrayEquals(sea, TileCodec.decode(ByteBuffer.wrap(out.toByteArray()), sea.length));
  }
}
