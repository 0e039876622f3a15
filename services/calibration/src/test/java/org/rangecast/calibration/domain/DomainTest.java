package org.rangecast.calibration.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.rangecast.calibration.algorithm.SyntheticTables;
import org.rangecast.calibration.algorithm.TrainingSet;

class DomainTest {
  /** Presences at 0 and 10, so the other rows lie 0.5 and 2.5 ranges away. */
  private final TrainingSet table = SyntheticTables.of(2, new double[] {0, 10, 5, 35});

  @Test
  void similarityFallsWithTheGowerDistanceAndStopsAtZero() {
    assertThat(predict(new Domain(Domain.Range.PRESENCES, false)))
        .containsExactly(new double[] {1, 1, 0.5, 0}, within(1e-12));
  }

  @Test
  void theRangeOfAllRowsCanScaleTheDistance() {
    assertThat(predict(new Domain(Domain.Range.ALL, false)))
        .containsExactly(new double[] {1, 1, 30.0 / 35, 10.0 / 35}, within(1e-12));
  }

  @Test
  void decayIsScaledByTheMeanDistanceOfTheBackground() {
    assertThat(predict(new Domain(Domain.Range.PRESENCES, true)))
        .containsExactly(
            new double[] {1, 1, Math.exp(-0.5 / 1.5), Math.exp(-2.5 / 1.5)}, within(1e-12));
  }

  private double[] predict(Domain domain) {
    return domain.fit(table, 0).model().predict(table.predictors());
  }
}
