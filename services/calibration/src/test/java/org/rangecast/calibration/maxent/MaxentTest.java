package org.rangecast.calibration.maxent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.Algorithms;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.SyntheticTables;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.model.fitted.FittedModel;
import org.rangecast.model.fitted.MaxentModel;
import org.rangecast.model.fitted.OutputScale;
import org.rangecast.model.sample.Predictors;

class MaxentTest {
  private final TrainingSet niche = SyntheticTables.niche(60, 400, 1);
  private final double[] x = niche.predictors().column("x1");

  @Test
  void rawSumsToOneOverTheBackgroundWithThePresencesAdded() {
    double[] raw =
        maxent("lqpht").fit(niche, 0).model().predict(niche.predictors(), OutputScale.RAW);

    assertThat(Arrays.stream(raw).sum()).isCloseTo(1, within(1e-10));
  }

  @Test
  void aConstantPredictorChangesNothing() {
    double[] constant = new double[x.length];
    Arrays.fill(constant, 4);

    assertSamePredictions("lqht", SyntheticTables.of(60, x), SyntheticTables.of(60, x, constant));
  }

  @Test
  void aCopyOfAPredictorChangesNothing() {
    assertSamePredictions("lqht", SyntheticTables.of(60, x), SyntheticTables.of(60, x, x));
  }

  @Test
  void theHingesOfATwoValuedPredictorCountAsOneParameter() {
    double[] two = Arrays.stream(x).map(value -> value > 19 ? 1 : 0).toArray();

    assertThat(maxent("h").fit(SyntheticTables.of(60, two), 0).parameters()).isEqualTo(1);
  }

  @Test
  void weightsOfOneAndAHundredAreTheDefault() {
    double[] weights = IntStream.range(0, x.length).mapToDouble(i -> i < 60 ? 1 : 100).toArray();

    assertSamePredictions(
        "lqh", niche, new TrainingSet(niche.predictors(), niche.kinds(), weights));
  }

  @Test
  void perfectlySeparatedPresencesGiveAFiniteOptimum() {
    double[] apart = IntStream.range(0, 200).mapToDouble(i -> i < 20 ? 500 + i : i).toArray();
    TrainingSet table = SyntheticTables.of(20, apart);
    var maxent =
        (Maxent) Algorithms.of("maxent", Map.of("features", "lqh", "add_presences", "none"));

    var model = (MaxentModel) maxent.fit(table, 0).model();

    assertThat(PlainMaxent.gap(maxent, table, model)).isLessThan(1e-6);
  }

  @Test
  void moreParametersThanPresencesLeaveAiccUndefined() {
    Algorithm loose = Algorithms.of("maxent", Map.of("features", "lqh", "multiplier", 0.05));

    Fit fit = loose.fit(SyntheticTables.niche(3, 200, 2), 0);

    assertThat(fit.parameters()).isGreaterThan(2);
    assertThat(fit.aicc()).isNull();
  }

  @Test
  void withoutVariablesEveryPlaceIsAlike() {
    Fit fit = maxent("lq").fit(niche.select(List.of()), 0);

    assertThat(fit.model().predict(niche.predictors())[0])
        .isCloseTo(1 - Math.exp(-1), within(1e-12));
    assertThat(fit.aicc()).isCloseTo(2 * 60 * Math.log(460), within(1e-8));
  }

  @Test
  void anOmittedTermIsLeftOut() {
    Algorithm without = maxent("lq").without("x1^2").orElseThrow();

    assertThat(maxent("lq").fit(niche, 0).model().termNames()).contains("x1^2");
    assertThat(without.fit(niche, 0).model().termNames()).doesNotContain("x1^2");
  }

  @Test
  void clampingHoldsAVariableAtItsTrainingRange() {
    FittedModel model = maxent("lq").fit(SyntheticTables.of(60, x), 0).model();
    double greatest = Arrays.stream(x).max().orElseThrow();
    Predictors places = SyntheticTables.of(1, new double[] {greatest, greatest + 5}).predictors();

    double[] free = model.predict(places, OutputScale.LINK);

    assertThat(free[1]).isLessThan(free[0]);
    assertThat(model.clamped().predict(places, OutputScale.LINK))
        .containsExactly(new double[] {free[0], free[0]}, within(1e-10));
  }

  @Test
  void maxnetsRuleAddsOnlyDistinctPresencesThatTheBackgroundLacks() {
    TrainingSet table = SyntheticTables.of(4, new double[] {1, 1, 2, 3, 2, 5, 6});

    MaxentTable rows = MaxentTable.of(table, Maxent.AddPresences.NEW);

    assertThat(Arrays.copyOfRange(rows.predictors().column("x1"), 7, rows.rows()))
        .containsExactly(1, 3);
  }

  @Test
  void smallMaxentsAreTheMeanOfAModelForEachPair() {
    double[] mean = new double[x.length];
    for (var pair : List.of(List.of("x1", "x2"), List.of("x1", "soil"), List.of("x2", "soil"))) {
      double[] own = maxent("lqh").fit(niche.select(pair), 0).model().predict(niche.predictors());
      Arrays.setAll(mean, i -> mean[i] + own[i] / 3);
    }

    FittedModel small = Algorithms.of("small_maxents", Map.of()).fit(niche, 0).model();

    assertThat(small.predict(niche.predictors())).containsExactly(mean, within(1e-9));
  }

  private static void assertSamePredictions(String classes, TrainingSet one, TrainingSet other) {
    assertThat(maxent(classes).fit(other, 0).model().predict(other.predictors()))
        .containsExactly(
            maxent(classes).fit(one, 0).model().predict(one.predictors()), within(1e-6));
  }

  private static Algorithm maxent(String classes) {
    return Algorithms.of("maxent", Map.of("features", classes));
  }
}
