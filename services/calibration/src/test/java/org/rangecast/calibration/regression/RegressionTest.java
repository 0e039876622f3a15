package org.rangecast.calibration.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangecast.calibration.algorithm.Algorithms;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.FitFailure;
import org.rangecast.calibration.algorithm.ReferenceTables;
import org.rangecast.calibration.algorithm.SyntheticTables;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Variable;
import org.rangecast.testkit.Csv;

class RegressionTest {
  private final TrainingSet niche = SyntheticTables.niche(150, 450, 3);
  private final TrainingSet separated =
      SyntheticTables.of(5, IntStream.range(0, 30).asDoubleStream().toArray());

  @ParameterizedTest
  @ValueSource(strings = {"glm", "logistic", "gam"})
  void aCategoryAloneGivesEachLevelsShareOfPresences(String name) {
    Predictors soil = soil(1, 2, 2, 1, 1, 1, 2, 3);
    var table = new TrainingSet(soil, SyntheticTables.of(3, new double[8]).kinds(), null);

    Fit fit = Algorithms.of(name, Map.of()).fit(table, 0);

    assertThat(fit.parameters()).isEqualTo(2);
    assertThat(fit.model().predict(soil(1, 2, 3, 4)))
        .containsExactly(new double[] {0.25, 2.0 / 3, 0, 0}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"glm", "logistic"})
  void constantAndCopiedPredictorsAddNoParameter(String name) {
    double[] x = niche.predictors().column("x1");
    double[] constant = Arrays.stream(x).map(value -> 0.1).toArray();

    Fit plain = Algorithms.of(name, Map.of()).fit(SyntheticTables.of(150, x), 0);
    Fit padded = Algorithms.of(name, Map.of()).fit(SyntheticTables.of(150, x, constant, x), 0);

    assertThat(padded.parameters()).isEqualTo(2);
    assertThat(padded.aicc()).isCloseTo(plain.aicc(), within(1e-8));
  }

  @Test
  void separationFailsTheGlmWithItsReason() {
    assertThatThrownBy(() -> Algorithms.of("glm", Map.of()).fit(separated, 0))
        .isInstanceOf(FitFailure.class)
        .hasMessageContaining("separate the presences perfectly");
  }

  @Test
  void separationGivesTheLogisticRegressionANote() {
    Fit fit = Algorithms.of("logistic", Map.of()).fit(separated, 0);

    assertThat(fit.notes()).singleElement().asString().contains("separates");
    assertThat(fit.model().predict(separated.predictors())[4]).isGreaterThan(0.99);
  }

  @Test
  void interactionsAddEveryProductOfDifferentPredictors() {
    Fit fit = Algorithms.of("logistic", Map.of("degree", 1, "interactions", 2)).fit(niche, 0);

    // (1, x1) × (1, x2) × three soils, less the intercept.
    assertThat(fit.parameters()).isEqualTo(2 * 2 * 3 - 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"logistic", "gam"})
  void selectionDropsNoiseAndKeepsTheCategory(String name) {
    Fit fit = Algorithms.of(name, Map.of("select_terms", true)).fit(niche, 0);

    assertThat(fit.model().usedVariables()).containsExactly("x1", "soil");
  }

  @Test
  void aGamWithMoreCoefficientsThanRowsIsRefused() {
    assertThatThrownBy(() -> Algorithms.of("gam", Map.of()).fit(SyntheticTables.niche(5, 10, 1), 0))
        .isInstanceOf(FitFailure.class)
        .hasMessageContaining("only 15 training rows");
  }

  @Test
  void smallModelsOfSeparablePairsCombineAsInFlexsdm() {
    Csv input = ReferenceTables.csv("expected/models/esm/input_rows.csv");
    Csv abies = ReferenceTables.csv("data/abies/abies.csv");
    int[] rows = input.rows().stream().mapToInt(row -> row.integer("row") - 1).toArray();
    double[] sum = new double[rows.length];
    Csv pairs = ReferenceTables.csv("expected/models/esm/pairs.csv").where("model", "glm");
    double total = Arrays.stream(pairs.numbers("weight")).sum();
    for (Csv.Row pair : pairs.rows()) {
      List<String> names = List.of(pair.text("first"), pair.text("second"));
      TrainingSet table = ReferenceTables.of(abies, "pr_ab", SampleKind.ABSENCE, names).take(rows);
      double[] predicted =
          Algorithms.of("logistic", Map.of("degree", 1))
              .fit(table, 0)
              .model()
              .predict(table.predictors());
      Arrays.setAll(sum, i -> sum[i] + pair.number("weight") / total * predicted[i]);
    }

    Csv expected = ReferenceTables.csv("expected/models/esm/predictions.csv").where("model", "glm");
    assertThat(sum).containsExactly(expected.numbers("full"), within(0.02));
  }

  private static Predictors soil(double... codes) {
    return new Predictors(List.of(Variable.category("soil")), new double[][] {codes});
  }
}
