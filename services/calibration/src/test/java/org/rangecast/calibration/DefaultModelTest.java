package org.rangecast.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.event.SampleData;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Splits;
import org.rangecast.model.sample.Variable;
import org.rangecast.stagetestkit.StageHarness;

class DefaultModelTest {
  private static double any(double value) {
    return 1;
  }

  private static double high(double value) {
    return value * value * value;
  }

  private static double low(double value) {
    return 1 - value * value * value;
  }

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 9, 60})
  void itGivesAScoredModelAndWarnsOfFewPresences(int presences) {
    Run run = Run.of(folder, "", Tables.synthetic(presences, 200, 4));

    assertThat(run.selected().texts("algorithm"))
        .containsExactly("maxent", "forest", "small_maxents", "domain");
    assertThat(run.json("summary.json").get("auc").asDouble())
        .isBetween(presences < 9 ? 0 : 0.7, 1.0);
    assertThat(Arrays.stream(run.csv("predictions.csv").numbers("suitability")))
        .allMatch(value -> value >= 0 && value <= 1);
    assertThat(run.outcome().warnings().toString().contains("rests on only"))
        .isEqualTo(presences < 15);
    assertThat(run.json("summary.json").get("notes").toString()).contains("default", "flatter");
  }

  @Test
  void manyPresencesNeedNoSimpleModels() {
    Run run = Run.of(folder, "importance: {method: none}", Tables.synthetic(501, 100, 4));

    assertThat(run.selected().texts("algorithm")).containsExactly("maxent", "forest");
  }

  @Test
  void aSurveyChangesNoModel() {
    Samples table = Tables.synthetic(20, 200, 4);
    Run without = Run.of(folder.resolve("a"), "", table);
    Run with = Run.of(folder.resolve("b"), "", table, Tables.synthetic(30, 0, 5));

    assertThat(with.finalModels()).isEqualTo(without.finalModels());
  }

  @Test
  void theGroupsPlacesUndoABiasTowardsRoads() {
    Run corrected = biased("", 5, 400);
    Run plain = biased("bias_correction: false", 5, 400);

    assertThat(surveyAuc(corrected)).isGreaterThan(surveyAuc(plain) + 0.03);
    assertThat(corrected.json("summary.json").get("zeros").asText()).isEqualTo("target_group");
    assertThat(corrected.csv("predictions.csv").rows()).hasSize(80 + 400);
  }

  @ParameterizedTest
  @CsvSource({"4, 400, at least 5 species", "5, 159, 160 are needed"})
  void tooSmallAGroupIsNotUsedAndTheReportSaysWhy(int species, int places, String why) {
    assertThat(biased("", species, places).json("summary.json").get("notes").toString())
        .contains(why);
  }

  private static double surveyAuc(Run run) {
    return run.csv("survey.csv").where("model", "final").numbers("auc")[0];
  }

  /** A synthetic species that needs heat, and that like its group is recorded near roads. */
  private Run biased(String keys, int species, int places) {
    StageHarness harness = StageHarness.of(folder, "calibration: {" + keys + "}");
    Samples samples =
        draw(
            new Sites(SampleKind.PRESENCE, 80, DefaultModelTest::high, DefaultModelTest::high),
            new Sites(SampleKind.BACKGROUND, 400, DefaultModelTest::any, DefaultModelTest::any));
    Samples group =
        draw(
            new Sites(
                SampleKind.BACKGROUND, places, DefaultModelTest::any, DefaultModelTest::high));
    Samples survey =
        draw(
            new Sites(SampleKind.PRESENCE, 200, DefaultModelTest::high, DefaultModelTest::any),
            new Sites(SampleKind.ABSENCE, 200, DefaultModelTest::low, DefaultModelTest::any));
    ArtifactRef stored = harness.artifacts().putJson(samples);
    var data =
        new SampleData(
            stored,
            stored,
            List.of(harness.artifacts().putJson(survey)),
            harness.artifacts().putJson(group),
            species,
            null);
    return Run.of(new CalibrationStage(), harness, data);
  }

  /** Places that are kept with a chance that depends on each variable. */
  private record Sites(
      SampleKind kind, int count, DoubleUnaryOperator heat, DoubleUnaryOperator road) {}

  private static Samples draw(Sites... parts) {
    int rows = Arrays.stream(parts).mapToInt(Sites::count).sum();
    var random = new SplittableRandom(rows + parts.length);
    double[] heat = new double[rows];
    double[] road = new double[rows];
    List<SampleKind> kinds = new ArrayList<>();
    for (Sites part : parts) {
      for (int row = kinds.size(); row < kinds.size() + part.count; row++) {
        do {
          heat[row] = random.nextDouble();
          road[row] = random.nextDouble();
        } while (random.nextDouble()
            > part.heat.applyAsDouble(heat[row]) * part.road.applyAsDouble(road[row]));
      }
      kinds.addAll(Collections.nCopies(part.count, part.kind));
    }
    var predictors =
        new Predictors(
            List.of(Variable.continuous("heat"), Variable.continuous("road")),
            new double[][] {heat, road});
    return new Samples(kinds, heat, road, predictors, null, Splits.kFolds(kinds, 2, 1, random));
  }
}
