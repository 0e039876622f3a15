package org.rangecast.uncertainty.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.maps.MapRecipe;
import org.rangecast.model.sample.Samples;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.Work;
import org.rangecast.uncertainty.extrapolation.Findings;
import org.rangecast.uncertainty.extrapolation.Training;

/** The tables and warnings that follow from every scenario's {@link Findings}. */
public final class Tables {
  private static final Step<Made> STEP = new Step<>("extrapolation-tables", 1, Made.class);

  record Made(Map<String, ArtifactRef> files, List<String> warnings) {}

  /** A scenario, and the stored findings of its blocks. */
  public record Source(String scenario, List<ArtifactRef> findings) {}

  private Tables() {}

  /** Adds them to the results. */
  public static void publish(
      Work work,
      MapRecipe recipe,
      ArtifactRef samples,
      ArtifactRef training,
      List<Source> sources) {
    Made made =
        work.derive(
            STEP,
            List.of(recipe, samples, training, sources),
            () -> {
              var models = work.read(recipe.modelSet(), ModelSet.class);
              var consensus = new Consensus(models, recipe, work.read(samples, Samples.class));
              return make(work, consensus, work.read(training, Training.class), sources);
            });
    new TreeMap<>(made.files()).forEach(work::output);
    made.warnings().forEach(work::warn);
  }

  private static Made make(
      Work work, Consensus consensus, Training training, List<Source> sources) {
    work.progress("tabulating extrapolation");
    Map<String, Findings> findings = new LinkedHashMap<>();
    for (Source source : sources) {
      findings.put(
          source.scenario(),
          source.findings().stream()
              .map(block -> work.read(block, Findings.class))
              .reduce(Findings::plus)
              .orElseThrow());
    }
    var ranges = new RangeTable(training, findings);
    List<String> continuous = training.names().continuous();
    Map<String, ArtifactRef> files = new TreeMap<>();
    files.put("ranges.csv", work.put(ranges::write));
    files.put(
        "environment.csv", work.put(new EnvironmentTable(consensus, continuous, findings)::write));
    files.put("responses.csv", work.put(new ResponseTable(consensus, training, findings)::write));
    if (ranges.hasCodes()) {
      files.put("mop-codes.csv", work.put(ranges::writeCodes));
    }
    return new Made(files, ranges.warnings());
  }
}
