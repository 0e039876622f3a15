package org.rangecast.calibration.recipe;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rangecast.calibration.algorithm.Algorithms;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.candidate.Candidate;
import org.rangecast.calibration.candidate.Plan;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.event.SampleData;
import org.rangecast.model.sample.Samples;
import org.rangecast.runtime.stage.Work;

/** What is fitted when the study names no model. */
public final class DefaultModel {
  private DefaultModel() {}

  /** A small grid of Maxent candidates. */
  public static Plan plan(
      SampleData data, Function<ArtifactRef, ArtifactRef> transform, boolean correct, Work work) {
    ArtifactRef stored = transform.apply(data.samples());
    Samples table = work.read(stored, Samples.class);
    List<Candidate> candidates =
        List.of(1, 2, 4).stream()
            .map(multiplier -> Algorithms.of("maxent", Map.of("multiplier", multiplier)))
            .map(maxent -> maxent.settledFor(TrainingSet.of(table)))
            .map(maxent -> new Candidate(maxent, table.predictors().names()))
            .toList();
    return new Plan(stored, candidates, null, false, List.of());
  }
}
