package org.rangecast.calibration.candidate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.rangecast.model.sample.Variable;

class VariableSetsTest {

  @Property(seed = "3", tries = 100)
  void theCountAndTheListAgreeWithTryingEverySubset(
      @ForAll @IntRange(min = 1, max = 8) int count,
      @ForAll @IntRange(max = 255) int categories,
      @ForAll @IntRange(min = 1, max = 4) int smallest,
      @ForAll @IntRange(max = 4) int leastContinuous) {
    List<Variable> pool =
        IntStream.range(0, count)
            .mapToObj(j -> new Variable("v" + j, (categories >> j & 1) == 1, List.of()))
            .toList();
    long expected =
        IntStream.range(0, 1 << count)
            .filter(set -> Integer.bitCount(set) >= smallest)
            .filter(set -> Integer.bitCount(set & ~categories) >= leastContinuous)
            .count();

    var sets = new VariableSets(pool, smallest, count, leastContinuous);

    assertThat(Math.round(sets.count())).isEqualTo(expected);
    assertThat(sets.list()).hasSize((int) expected).doesNotHaveDuplicates();
  }
}
