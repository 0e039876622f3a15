package org.rangecast.metrics.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OmissionTest {
  private static double[] oneTo(int last) {
    return IntStream.rangeClosed(1, last).asDoubleStream().toArray();
  }

  @Test
  void aFoldOmitsWhatIsStrictlyBelowTheRankRoundedUp() {
    // ⌈11 · 0.1⌉ + 1 = 3
    assertThat(Omission.of(oneTo(11), new double[] {1, 2.9, 3, 9}).at(10)).isEqualTo(0.5);
  }

  @Test
  void oneTrainingPresenceIsItsOwnThreshold() {
    assertThat(Omission.of(new double[] {5}, new double[] {4, 5}).at(10)).isEqualTo(0.5);
  }

  @Test
  void aFinalThresholdRoundsHalvesToEven() {
    assertThat(Omission.threshold(oneTo(25), 10)).isEqualTo(3);
    assertThat(Omission.threshold(oneTo(35), 10)).isEqualTo(5);
  }
}
