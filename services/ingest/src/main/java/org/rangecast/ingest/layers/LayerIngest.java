package org.rangecast.ingest.layers;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rangecast.ingest.named.NamedLayers;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.layers.LayerSet;
import org.rangecast.model.layers.ScenarioLayers;
import org.rangecast.model.layers.StackIndex;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.Study;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.Work;

/** Turns the user's rasters into one stack per scenario, all on the present's grid. */
public final class LayerIngest {
  private static final Step<Ingested> LAYERS = new Step<>("layers", 1, Ingested.class);

  record Ingested(ArtifactRef layers, ArtifactRef table, List<String> warnings) {}

  private LayerIngest() {}

  /**
   * Stores the study's layers, and adds {@code layers.csv}, {@code layers.json} and any warnings to
   * the results.
   *
   * @return the {@link LayerSet}; null if the study has no layers
   */
  public static @Nullable ArtifactRef ingest(Work work) {
    Study study = NamedLayers.resolve(work);
    if (!study.has(LayerSettings.POINTER)) {
      return null;
    }
    JsonNode section = study.document().at(LayerSettings.POINTER);
    List<InputFile> files = filesIn(section, study);
    List<?> inputs =
        List.of(
            section,
            files,
            files.stream().map(InputFile::name).toList(),
            TableNames.of(study, work));
    Ingested ingested =
        work.derive(LAYERS, inputs, () -> store(LayerPlanner.plan(study, work), work));
    ingested.warnings().forEach(work::warn);
    work.output("layers.csv", ingested.table());
    work.output("layers.json", ingested.layers());
    return ingested.layers();
  }

  /**
   * The grid and the variables that {@link #ingest} will give, if the study has files of layers.
   */
  public static Optional<LayerPreview> preview(Study study, LocalFiles files) {
    if (!study.has(LayerSettings.POINTER) || NamedLayers.areNamed(study)) {
      return Optional.empty();
    }
    LayerPlan plan = LayerPlanner.plan(study, files);
    return Optional.of(new LayerPreview(plan.grid(), plan.variables()));
  }

  /** Lends out the present's layers, read straight from their files. The study must have layers. */
  public static <R> R withPresent(Study study, LocalFiles files, Function<LayerStack, R> use) {
    if (NamedLayers.areNamed(study)) {
      throw study.fault(
          LayerSettings.POINTER + "/present",
          "Only a run fetches layers by name.",
          "Use 'rangecast run', or give files of layers.");
    }
    LayerPlan plan = LayerPlanner.plan(study, files);
    try (var present = new PlannedStack(plan, plan.present(), files)) {
      return use.apply(present);
    }
  }

  private static Ingested store(LayerPlan plan, Work work) {
    var tiling = new LayerTiling(work, plan);
    StackIndex present = tiling.present();
    List<List<StoredLayer>> layers = new ArrayList<>();
    List<ScenarioLayers> stacks = new ArrayList<>();
    for (LayerPlan.Stack stack : plan.stacks()) {
      StackIndex index = stacks.isEmpty() ? present : tiling.store(stack, present);
      List<StoredLayer> stored = StoredLayer.of(plan, stack, index);
      stored.forEach(layer -> ValueChecks.requireUsable(layer, plan.grid()));
      layers.add(stored);
      stacks.add(new ScenarioLayers(stack.scenario(), work.putJson(index)));
    }
    var set =
        new LayerSet(
            plan.grid(), plan.variables(), stacks.get(0).stack(), stacks.subList(1, stacks.size()));
    List<String> warnings = new ArrayList<>(ValueChecks.warnings(layers));
    warnings.addAll(plan.warnings());
    return new Ingested(
        work.putJson(set), work.put(out -> LayerTable.write(layers, plan.grid(), out)), warnings);
  }

  /** The files of every path in a part of the study. */
  private static List<InputFile> filesIn(JsonNode part, Study study) {
    return part.isTextual()
        ? study.files().getOrDefault(part.asText(), List.of())
        : part.valueStream().flatMap(child -> filesIn(child, study).stream()).toList();
  }
}
