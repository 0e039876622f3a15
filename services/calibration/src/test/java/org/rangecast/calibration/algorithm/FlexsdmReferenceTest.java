package org.rangecast.calibration.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangecast.model.fitted.LogisticModel;
import org.rangecast.model.fitted.Regression;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.testkit.Csv;

/** Each algorithm, with its defaults, against flexsdm on the red fir. */
class FlexsdmReferenceTest {
  @ParameterizedTest
  @CsvSource({
    "domain, dom, continuous, 1e-9", "domain, dom, landform, 1e-9",
    "logistic, glm, continuous, 1e-6", "logistic, glm, landform, 1e-6",
    "gaussian_process, gau, continuous, 1e-4", "gaussian_process, gau, landform, 1e-4"
  })
  void exactAlgorithmsGiveTheSamePredictions(
      String name, String column, String set, double tolerance) {
    Abies abies = Abies.of(set);
    Algorithm algorithm = Algorithms.of(name, Map.of());

    assertThat(abies.outOfFold(algorithm))
        .containsExactly(Abies.expected("out_of_fold_" + set).numbers(column), within(tolerance));
    assertThat(abies.predict(algorithm.fit(abies.table(), 0).model()))
        .containsExactly(Abies.expected("full_fit_" + set).numbers(column), within(tolerance));
  }

  @ParameterizedTest
  @ValueSource(strings = {"continuous", "landform"})
  void clampedMaxentGivesTheExactPredictions(String set) {
    Abies abies = Abies.of(set);
    Algorithm maxent = Algorithms.of("maxent", Map.of("add_presences", "new", "clamp", true));
    Csv exact = Abies.expected("max_exact_predictions");

    assertThat(Abies.rms(abies.outOfFold(maxent), exact.numbers("out_of_fold_" + set)))
        .isLessThan(0.005);
    double[] full = abies.predict(maxent.fit(abies.table(), 0).model());
    assertThat(Abies.rms(full, exact.numbers("full_fit_" + set))).isLessThan(0.005);
  }

  @ParameterizedTest
  @ValueSource(strings = {"continuous", "landform"})
  void logisticCoefficientsAreOnTheRawScale(String set) {
    Fit fit = Algorithms.of("logistic", Map.of()).fit(Abies.of(set).table(), 0);
    Regression regression = ((LogisticModel) fit.model()).regression();
    Csv expected = Abies.expected("glm_coefficients").where("set", set);

    assertThat(regression.terms()).hasSize(expected.rows().size() - 1);
    for (Regression.Term term : regression.terms()) {
      Regression.Factor factor = term.factors().get(0);
      String name =
          factor.level() != null
              ? factor.variable() + factor.level().intValue()
              : factor.power() == 2 ? "I(" + term.name() + ")" : term.name();
      assertThat(term.coefficient())
          .isCloseTo(expected.where("term", name).numbers("value")[0], withinPercentage(0.01));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"continuous", "landform"})
  void gamReachesTheUbreAndScoresOfMgcv(String set) {
    Abies abies = Abies.of(set);
    Algorithm gam = Algorithms.of("gam", Map.of());
    double[] predicted = abies.outOfFold(gam);
    double[] expected = Abies.expected("out_of_fold_" + set).numbers("gam");
    Csv summary = Abies.expected("gam_summary").where("set", set).where("quantity", "UBRE");

    assertThat(gam.fit(abies.table(), 0).objective())
        .isCloseTo(summary.numbers("value")[0], within(0.01));
    assertThat(Abies.rms(predicted, expected)).isLessThan(0.07);
    assertThat(abies.meanAuc(predicted)).isCloseTo(abies.meanAuc(expected), within(0.015));
    assertThat(abies.meanTss(predicted)).isCloseTo(abies.meanTss(expected), within(0.04));
  }

  @ParameterizedTest
  @CsvSource({
    "forest, raf, continuous", "forest, raf, landform",
    "boosted_trees, gbm, continuous", "boosted_trees, gbm, landform",
    "svm, svm, continuous", "svm, svm, landform"
  })
  void randomAlgorithmsLieNearTheAverageOfFiveRuns(String name, String column, String set) {
    Abies abies = Abies.of(set);
    double[] predicted = abies.outOfFold(Algorithms.of(name, Map.of()));
    Csv summary = Abies.expected("stochastic_summary").where("set", set).where("model", column);

    assertThat(
            Abies.rms(predicted, Abies.expected("stochastic_out_of_fold_" + set).numbers(column)))
        .isLessThan(0.04);
    assertThat(abies.meanAuc(predicted))
        .isCloseTo(summary.where("metric", "AUC_mean").numbers("mean")[0], within(0.01));
    assertThat(abies.meanTss(predicted))
        .isCloseTo(summary.where("metric", "TSS_mean").numbers("mean")[0], within(0.03));
  }

  @ParameterizedTest
  @ValueSource(strings = {"continuous", "landform"})
  void networkScoresAsNnetDoesOnStandardisedInputs(String set) {
    Abies abies = Abies.of(set);
    double[] predicted = abies.outOfFold(Algorithms.of("neural_network", Map.of()));

    assertThat(abies.meanAuc(predicted)).isBetween(0.73, 0.82);
    assertThat(abies.meanTss(predicted)).isBetween(0.38, 0.53);
  }

  @ParameterizedTest
  @CsvSource({"logistic, glm, 1e-6", "gaussian_process, gau, 1e-4"})
  void spatialBlocksGiveTheSamePredictions(String name, String column, double tolerance) {
    Csv rows = ReferenceTables.csv("expected/models/redfir/input_presence_absence.csv");
    TrainingSet table =
        ReferenceTables.of(rows, "pr_ab", SampleKind.ABSENCE, List.of("aet", "cwd", "tmx", "tmn"));
    double[] folds = rows.numbers("fold");
    Csv expected = ReferenceTables.csv("expected/models/redfir/out_of_fold.csv");

    for (int fold : List.of(1, 2, 3, 4)) {
      int[] train = IntStream.range(0, folds.length).filter(i -> folds[i] != fold).toArray();
      double[] predicted =
          Algorithms.of(name, Map.of())
              .fit(table.take(train), 0)
              .model()
              .predict(table.predictors());
      for (Csv.Row row : expected.where("fold", String.valueOf(fold)).rows()) {
        assertThat(predicted[row.integer("row") - 1])
            .isCloseTo(row.number(column), within(tolerance));
      }
    }
  }
}
