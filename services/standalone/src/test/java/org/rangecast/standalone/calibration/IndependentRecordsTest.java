package org.rangecast.standalone.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.calibration.CalibrationStage;
import org.rangecast.ingest.IngestStage;
import org.rangecast.model.event.ModelsSelected;
import org.rangecast.model.event.OccurrencesCleaned;
import org.rangecast.model.event.OccurrencesIngested;
import org.rangecast.model.event.StudySubmitted;
import org.rangecast.model.fault.InputFault;
import org.rangecast.partition.PartitionStage;
import org.rangecast.runtime.local.Outcome;
import org.rangecast.stagetestkit.StageHarness;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

/** Calibration from a study's own files, where it needs the layers or ingest's view of them. */
class IndependentRecordsTest {
  private static final String EXPECTED = "expected/calibration/maxnet_exact/";

  @TempDir Path folder;

  private StageHarness myrcia(String calibration) {
    return StageHarness.of(
        folder,
        """
        name: Myrcia hatschbachii
        samples: {file: '%1$s/calibration.csv', response: pr_bg, fold: fold,
          predictors: [bio_1, bio_7, bio_12, bio_15, SoilType], categorical: [SoilType]}
        layers: {present: '%1$s/Current_variables.tif', categorical: [SoilType]}
        surveys: [{file: '%1$s/new_occ.csv'}]
        calibration: %2$s
        """
            .formatted(Reference.path("data/myrcia"), calibration));
  }

  private static Outcome<ModelsSelected> calibrate(StageHarness study) {
    var ingested =
        (OccurrencesIngested)
            study.run(new IngestStage(), new StudySubmitted()).announced().get(0).fact();
    var cleaned = new OccurrencesCleaned(ingested.prepared(), ingested.inputs());
    return study.run(new CalibrationStage(), study.run(new PartitionStage(), cleaned).fact());
  }

  @Test
  void independentRecordsAreScoredAsInKuenm2() {
    StageHarness study =
        myrcia(
            "{select: {all: true}, replicates: {method: folds}, models: ["
                + "{maxent: {features: lq, multiplier: 0.1, variables: [bio_1, bio_7, bio_15]}},"
                + "{maxent: {features: lq, multiplier: 0.1, variables: [bio_1, bio_7, bio_12, bio_15]}}]}");

    Outcome<ModelsSelected> outcome = calibrate(study);

    Csv records = study.csv(outcome, "survey-records.csv");
    Csv expected = Reference.csv(EXPECTED + "independent_records.csv");
    assertThat(records.numbers("suitability"))
        .containsExactly(expected.numbers("General_consensus.median"), within(1e-5));
    assertThat(records.numbers("mop_distance"))
        .containsExactly(expected.numbers("mop_distance"), within(1e-6));
    assertThat(records.texts("variables_out")).isEqualTo(expected.texts("n_var_out"));
    var ids =
        Map.of("Model_192", "maxent-1", "Model_219", "maxent-2", "General_consensus", "final");
    for (Csv.Row want : Reference.csv(EXPECTED + "independent_summary.csv").rows()) {
      String model =
          ids.get(want.text("model")) + (want.text("consensus").equals("mean") ? "-mean" : "");
      Csv.Row got = study.csv(outcome, "survey.csv").where("model", model).rows().get(0);
      assertThat(got.number("omission")).isCloseTo(want.number("omission"), within(1e-12));
      assertThat(got.number("proc_ratio")).isCloseTo(want.number("drawn_ratio"), within(0.02));
    }
  }

  @Test
  void componentsOverTheLayersAreThoseOfPrcomp() {
    StageHarness study = myrcia("{components: {}, models: [{maxent: {features: l}}]}");

    Csv components = study.csv(calibrate(study), "components.csv").where("variable", "bio_1");

    // R: summary(prcomp(na.omit(values(rast("Current_variables.tif")))[, 1:4], scale. = TRUE))
    assertThat(components.numbers("explained"))
        .containsExactly(
            new double[] {0.544807705, 0.217442133, 0.150855706, 0.086894457}, within(1e-8));
  }

  @Test
  void thePreflightKnowsThePredictors() {
    StageHarness study = myrcia("{max_fits: 50, models: [{maxent: {variables: subsets}}]}");

    assertThatThrownBy(() -> study.local().preflight())
        .isInstanceOf(InputFault.class)
        .hasMessageContaining("26 candidates");
  }
}
