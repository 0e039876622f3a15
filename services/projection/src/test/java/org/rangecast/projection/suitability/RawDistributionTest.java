package org.rangecast.projection.suitability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.rangecast.model.consensus.MapScale;

class RawDistributionTest {
  @Test
  void tiesShareOneValueAndZerosStayZero() {
    double[] raw = {2, 0, 1, 2, 5};
    assertArrayEquals(
        new double[] {50, 0, 10, 50, 100}, RawDistribution.of(raw).cumulative(raw), 1e-12);
  }

  @Property(seed = "1", tries = 50)
  void partsAddUpToTheWholeAndThinningKeepsItsBound(
      @ForAll long seed, @ForAll @IntRange(max = 500) int cut) {
    double[] raw =
        new SplittableRandom(seed).ints(500, 0, 300).mapToDouble(i -> Math.exp(i / 50.0)).toArray();
    double[] expected = MapScale.accumulate(raw, raw);

    RawDistribution whole =
        RawDistribution.of(Arrays.copyOf(raw, cut))
            .plus(RawDistribution.of(Arrays.copyOfRange(raw, cut, raw.length)));
    RawDistribution stored = RawDistribution.read(RawDistribution.bytes(List.of(whole))).get(0);

    assertArrayEquals(expected, stored.cumulative(raw), 1e-10);
    assertArrayEquals(expected, stored.thinned(50).cumulative(raw), 100.0 / 50);
  }
}
