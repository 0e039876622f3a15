package org.rangecast.model.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rangecast.model.fitted.FittedModel;
import org.rangecast.model.sample.Predictors;

class ConsensusTest {
  private static final double[][] MEMBERS = {{0.2}, {0.4}, {0.9}};

  private record Unused(List<String> variables) implements FittedModel {
    @Override
    public double[] predict(Predictors predictors) {
      return new double[predictors.rows()];
    }
  }

  private static double combined(Ensemble.Method method, double... weights) {
    var members =
        Arrays.stream(weights).mapToObj(weight -> new Ensemble.Member(weight, 0.4)).toList();
    return new Ensemble(method, members).combine(MEMBERS)[0];
  }

  @Test
  void aNegativeWeightCountsAsNone() {
    assertThat(combined(Ensemble.Method.WEIGHTED_MEAN, 3, 1, -5)).isCloseTo(0.25, within(1e-15));
    assertThat(combined(Ensemble.Method.WEIGHTED_MEAN, 0, -1, 0)).isCloseTo(0.5, within(1e-15));
  }

  @Test
  void theBestAreThoseAtOrAboveTheMeanWeight() {
    assertThat(combined(Ensemble.Method.MEAN_OF_BEST, 1, 2, 3)).isCloseTo(0.65, within(1e-15));
    assertThat(combined(Ensemble.Method.MEAN_OF_BEST, 0.1, 0.1, 0.1)).isCloseTo(0.5, within(1e-15));
  }

  @Test
  void aMemberBelowItsThresholdCountsAsZero() {
    assertThat(combined(Ensemble.Method.MEAN_ABOVE_THRESHOLD, 1, 1, 1))
        .isCloseTo(1.3 / 3, within(1e-15));
  }

  @Test
  void thePooledMedianIsNoMedianOfMedians() {
    FittedModel fit = new Unused(List.of());
    var model = new SelectedModel("a", "maxent", fit, List.of(fit, fit, fit));
    var set = new ModelSet(List.of(), null, List.of(), List.of(model, model), null);
    double[][] perFit = {{0}, {1}, {2}, {3}, {10}, {11}};

    assertThat(set.combine(perFit, Statistic.MEDIAN)).containsExactly(2.5);
    assertThat(set.perModel(perFit, Statistic.MEDIAN)).isDeepEqualTo(new double[][] {{1}, {10}});
  }

  @Test
  void equalRawValuesShareOneCumulativeValue() {
    double[] raw = {4, 1, 1, 2};

    assertThat(MapScale.accumulate(raw, raw)).containsExactly(100, 25, 25, 50);
  }
}
