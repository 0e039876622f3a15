package org.rangecast.calibration;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.consensus.FinalModels;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.event.ModelsSelected;
import org.rangecast.model.event.SampleData;
import org.rangecast.model.event.SamplesPrepared;
import org.rangecast.model.sample.Samples;
import org.rangecast.runtime.local.Outcome;
import org.rangecast.runtime.stage.Stage;
import org.rangecast.stagetestkit.StageHarness;
import org.rangecast.testkit.Csv;

/** One run of the stage, and its outputs. Runs in the same folder share a store. */
record Run(StageHarness harness, Outcome<ModelsSelected> outcome) {

  /** Runs a study whose calibration section has these keys. */
  static Run of(Path folder, String keys, Samples samples, Samples... surveys) {
    return of(new CalibrationStage(), folder, keys, samples, surveys);
  }

  static Run of(
      Stage<SamplesPrepared, ModelsSelected> stage,
      Path folder,
      String keys,
      Samples samples,
      Samples... surveys) {
    StageHarness harness = StageHarness.of(folder, "calibration: {" + keys + "}");
    ArtifactRef stored = harness.artifacts().putJson(samples);
    List<ArtifactRef> storedSurveys =
        List.of(surveys).stream().map(harness.artifacts()::putJson).toList();
    return of(stage, harness, new SampleData(stored, stored, storedSurveys, null, 0, null));
  }

  static Run of(
      Stage<SamplesPrepared, ModelsSelected> stage, StageHarness harness, SampleData data) {
    return new Run(harness, harness.run(stage, new SamplesPrepared(data)));
  }

  Csv csv(String path) {
    return harness.csv(outcome, path);
  }

  JsonNode json(String path) {
    return Json.parse(harness.artifacts().bytes(outcome.files().get(path)), JsonNode.class);
  }

  Csv selected() {
    return csv("candidates.csv").where("selected", "true");
  }

  FinalModels finalModels() {
    return harness.artifacts().read(outcome.fact().models(), FinalModels.class);
  }

  ModelSet modelSet() {
    return harness.artifacts().read(finalModels().modelSet(), ModelSet.class);
  }

  /** The cross-validated scores of a model at the greatest TSS. */
  Csv.Row compared(String model) {
    return csv("comparison.csv").where("model", model).where("rule", "max_sens_spec").rows().get(0);
  }
}
