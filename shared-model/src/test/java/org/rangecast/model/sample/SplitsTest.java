package org.rangecast.model.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SplitsTest {
  @Property(seed = "1", tries = 50)
  void foldsTestEveryRowOnceAndShareThePresencesEvenly(
      @ForAll @IntRange(min = 5, max = 60) int presences,
      @ForAll @IntRange(min = 2, max = 5) int k) {
    List<Split> splits = Splits.kFolds(kinds(presences, 33), k, 1, new SplittableRandom(k));

    assertThat(splits.stream().flatMapToInt(split -> Arrays.stream(split.testRows())).sorted())
        .isEqualTo(IntStream.range(0, presences + 33).boxed().toList());
    for (Split split : splits) {
      assertThat((int) Arrays.stream(split.testRows()).filter(row -> row < presences).count())
          .isBetween(presences / k, (presences + k - 1) / k);
    }
  }

  @Test
  void leavingOneOutStartsTheLargerKindAgain() {
    assertThat(Splits.leaveOneOut(kinds(2, 3)).stream().map(Split::testRows))
        .containsExactly(new int[] {0, 2, 4}, new int[] {1, 3});
  }

  @Test
  void aSubsampleTrainsOnTheShareOfEachKind() {
    Split split = Splits.subsamples(kinds(90, 15), 1, 0.7, new SplittableRandom(1)).get(0);

    assertThat(split.trainingRows()).hasSize(63 + 10).doesNotHaveDuplicates();
  }

  @Test
  void aBootstrapCountsARowAsOftenAsItWasDrawn() {
    Split split = Splits.bootstraps(kinds(100, 100), 1, 0.7, new SplittableRandom(1)).get(0);

    assertThat(split.trainingRows()).hasSize(140).doesNotContain(split.testRows());
    assertThat(split.testRows().length).isGreaterThan(60);
  }

  @Test
  void aRowOfFoldZeroIsNeverTested() {
    assertThat(Splits.ofFolds(new int[] {7, 0, 3}).stream().map(Split::testRows))
        .containsExactly(new int[] {2}, new int[] {0});
  }

  private static List<SampleKind> kinds(int presences, int background) {
    List<SampleKind> kinds = new ArrayList<>(Collections.nCopies(presences, SampleKind.PRESENCE));
    kinds.addAll(Collections.nCopies(background, SampleKind.BACKGROUND));
    return kinds;
  }
}
