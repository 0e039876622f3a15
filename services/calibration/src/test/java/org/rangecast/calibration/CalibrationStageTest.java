package org.rangecast.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.consensus.Statistic;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Splits;
import org.rangecast.model.sample.Variable;
import org.rangecast.testkit.Csv;

class CalibrationStageTest {
  private static final String GRID =
      "models: [{maxent: {features: [l, lq], multiplier: [0.5, 2], variables: subsets}}], ";
  private static final String ONE = "models: [{maxent: {features: lq}}], ";
  private static final Samples TABLE = Tables.synthetic(40, 300, 1);

  @TempDir Path folder;

  @Test
  void aGridGivesTheSameBytesHoweverItIsSplit() {
    String study = GRID + "replicates: {method: bootstrap, count: 3}";
    Run whole = Run.of(new CalibrationStage(Long.MAX_VALUE), folder.resolve("a"), study, TABLE);
    Run split = Run.of(new CalibrationStage(1), folder.resolve("b"), study, TABLE);

    assertThat(whole.csv("candidates.csv").rows()).hasSize(44);
    assertThat(split.outcome().files()).isEqualTo(whole.outcome().files());
  }

  @Test
  void aSecondRunComputesNothing() {
    Run first = Run.of(folder, GRID, TABLE);
    Run second = Run.of(folder, GRID, TABLE);

    assertThat(second.outcome().reused()).isTrue();
    assertThat(second.outcome().files()).isEqualTo(first.outcome().files());
    assertThat(second.outcome().warnings()).isEqualTo(first.outcome().warnings());
  }

  @Test
  void anotherRuleOrThresholdRefitsNoCandidate() {
    var stage = new CountingStage();
    Run first = Run.of(stage, folder, GRID, TABLE);
    assertThat(stage.takeTasks()).contains("candidate-scores", "final-fits");

    Run threshold = Run.of(stage, folder, GRID + "threshold: max_sens_spec", TABLE);
    assertThat(stage.takeTasks()).isEmpty();
    assertThat(threshold.finalModels().modelSet()).isEqualTo(first.finalModels().modelSet());
    assertThat(threshold.finalModels().threshold()).isNotEqualTo(first.finalModels().threshold());

    Run.of(stage, folder, GRID + "select: {omission: 17.5, delta_aicc: 0, error_levels: 1}", TABLE);
    Run.of(stage, folder, GRID + "select: {best: auc}", TABLE);
    assertThat(stage.takeTasks()).doesNotContain("candidate-scores");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cloglog", "logistic", "raw", "cumulative", "link"})
  void everyScaleCallsTheSamePresencesSuitable(String scale) {
    for (String rule : List.of("omission", "max_kappa")) {
      Run usual = Run.of(folder, ONE + "threshold: " + rule, TABLE);
      Run run = Run.of(folder, ONE + "threshold: " + rule + ", output: " + scale, TABLE);

      assertThat(suitableRows(run)).isEqualTo(suitableRows(usual));
    }
  }

  @Test
  void theOmissionThresholdLeavesOutThatShareOfPresences() {
    Run run = Run.of(folder, ONE + "select: {omission: 25}", TABLE);

    assertThat(suitableRows(run).stream().filter(row -> row < 40)).hasSize(30);
  }

  @Test
  void theStoredModelsPredictTheTableThroughPrincipalComponents() {
    Run run =
        Run.of(
            folder, ONE + "components: {exclude: noise}, replicates: {method: subsample}", TABLE);
    ModelSet models = run.modelSet();
    Predictors places = models.transform(TABLE.predictors());

    assertThat(places.names()).containsExactly("PC1", "PC2", "noise", "soil");
    assertThat(models.fits()).hasSize(4);
    assertThat(
            models.combine(models.predictEach(places, MapScale.CLOGLOG, places), Statistic.MEDIAN))
        .containsExactly(run.csv("predictions.csv").numbers("suitability"), within(1e-12));
    // Two standardised variables always have their components on the diagonals.
    assertThat(Arrays.stream(run.csv("components.csv").numbers("loading")).map(Math::abs).toArray())
        .containsOnly(new double[] {Math.sqrt(0.5)}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"deviance", "permutation"})
  void theVariableThatTheSpeciesFollowsIsTheMostImportant(String method) {
    Csv shares =
        Run.of(folder, ONE + "importance: {method: " + method + "}", TABLE)
            .csv("importance.csv")
            .where("model", "final");

    assertThat(shares.texts("name").get(0)).isEqualTo("heat");
    assertThat(shares.numbers("contribution")[0]).isGreaterThan(0.6);
    assertThat(Arrays.stream(shares.numbers("contribution")).sum()).isCloseTo(1, within(1e-12));
  }

  @Test
  void curvesPeakAtTheNicheAndNameCategories() {
    Run run = Run.of(folder, ONE + "responses: {surfaces: [heat, soil]}", TABLE);
    Csv curves = run.csv("response-curves.csv").where("model", "final");
    Csv.Row peak =
        curves.where("variable", "heat").rows().stream()
            .max(Comparator.comparingDouble(row -> row.number("suitability")))
            .orElseThrow();

    assertThat(peak.number("value")).isBetween(1.0, 2.0);
    assertThat(peak.number("high")).isGreaterThan(peak.number("low"));
    assertThat(curves.where("variable", "soil").texts("label"))
        .containsExactly("clay", "loam", "sand");
    assertThat(run.csv("response-surfaces.csv").rows()).hasSize(25 * 3);
  }

  @Test
  void aSurveyRecordOutsideTheSamplesIsNamedWithItsVariables() {
    double[][] columns = {{1.2, -50}, {0.4, 60}, {0, 0}, {1, 7}};
    var survey =
        new Samples(
            List.of(SampleKind.PRESENCE, SampleKind.ABSENCE),
            new double[2],
            new double[2],
            new Predictors(TABLE.predictors().variables(), columns),
            null,
            List.of());

    Run run = Run.of(folder, ONE, TABLE, survey);

    Csv records = run.csv("survey-records.csv");
    assertThat(records.texts("variables_out")).containsExactly("0", "3");
    assertThat(records.texts("towards_low")).containsExactly("", "heat");
    assertThat(records.texts("towards_high")).containsExactly("", "rain");
    assertThat(records.texts("unseen_levels")).containsExactly("", "soil=7");
    assertThat(run.csv("survey.csv").where("model", "final").numbers("auc")).containsExactly(1);
  }

  @Test
  void oneTestPresencePerFoldGivesAPooledBoyceIndex() {
    Samples few = Tables.synthetic(12, 200, 2);
    var table =
        new Samples(
            few.kinds(), few.x(), few.y(), few.predictors(), null, Splits.leaveOneOut(few.kinds()));

    Csv.Row scores = Run.of(folder, ONE, table).compared("final");

    assertThat(scores.text("boyce")).isEmpty();
    assertThat(scores.number("boyce_pooled")).isBetween(-1.0, 1.0);
  }

  @Test
  void threePresencesGiveAFiniteModelAndAWarning() {
    Run run = Run.of(folder, GRID.replace("0.5", "0.01"), Tables.synthetic(3, 200, 3));

    assertThat(run.csv("candidates.csv").where("fate", "too_many_parameters").texts("aicc"))
        .isNotEmpty()
        .containsOnly("");
    assertThat(Arrays.stream(run.csv("predictions.csv").numbers("suitability")))
        .allMatch(Double::isFinite);
    assertThat(run.outcome().warnings()).anyMatch(warning -> warning.contains("only 3 presences"));
  }

  @Test
  void aTableWithoutFoldsIsSelectedByAiccAndSaysSo() {
    var table =
        new Samples(TABLE.kinds(), TABLE.x(), TABLE.y(), TABLE.predictors(), null, List.of());

    Run run = Run.of(folder, GRID, table);

    assertThat(run.selected().numbers("delta_aicc")).contains(0);
    assertThat(run.outcome().warnings())
        .anyMatch(warning -> warning.contains("no cross-validated"));
  }

  @Test
  void constantRepeatedAndSeparatingPredictorsGiveAFiniteModel() {
    double[] separating =
        IntStream.range(0, TABLE.rows()).mapToDouble(r -> r < 40 ? 1 : 0).toArray();
    double[] heat = TABLE.predictors().column("heat");
    List<Variable> variables =
        List.of("a", "b", "flat", "split").stream().map(Variable::continuous).toList();
    var predictors =
        new Predictors(variables, new double[][] {heat, heat, new double[heat.length], separating});

    Run run =
        Run.of(
            folder,
            "models: [{maxent: {features: lqh, variables: subsets, min_variables: 1}}], select: {all: true}",
            Tables.with(TABLE, predictors));

    assertThat(run.selected().rows()).hasSize(15);
    assertThat(run.compared("final").number("auc")).isGreaterThan(0.95);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "models: [{maxent: {variables: [heat, snow]}}] | There is no predictor snow",
        "models: [{maxent: {variables: subsets}}], max_fits: 54 | 11 candidates, which need 55 fits",
        "models: [{maxent: {variables: pairs}}, maxent] | cannot be mixed",
        "models: [{maxent: {variables: subsets, min_continuous: 4}}] | enough continuous",
        "threshold: 10 | from 0 to 1",
        "select: {all: true, best: auc} | keeps every one",
        "components: {exclude: [heat, rain]} | at least two continuous",
        "responses: {surfaces: [heat, snow]} | There is no predictor snow"
      })
  void aStudyThatCannotBeMetIsRefusedAtItsLine(String keys, String cause) {
    assertThatThrownBy(() -> Run.of(folder, keys, TABLE))
        .isInstanceOf(InputFault.class)
        .hasMessageContainingAll("study.yaml, line 1", cause);
  }

  private static List<Integer> suitableRows(Run run) {
    double[] values = run.csv("predictions.csv").numbers("suitability");
    double threshold = run.finalModels().threshold();
    return IntStream.range(0, values.length)
        .filter(row -> values[row] >= threshold)
        .boxed()
        .toList();
  }
}
