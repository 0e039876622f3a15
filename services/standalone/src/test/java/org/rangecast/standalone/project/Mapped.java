package org.rangecast.standalone.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.consensus.FinalModels;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.consensus.SelectedModel;
import org.rangecast.model.consensus.Statistic;
import org.rangecast.model.consensus.TrainingRange;
import org.rangecast.model.event.MapsProjected;
import org.rangecast.model.event.ModelsSelected;
import org.rangecast.model.event.SampleData;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.layers.LayerSet;
import org.rangecast.model.layers.Scenario;
import org.rangecast.model.layers.ScenarioLayers;
import org.rangecast.model.layers.StoredStack;
import org.rangecast.model.sample.Observations;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Samples;
import org.rangecast.projection.ProjectionStage;
import org.rangecast.runtime.local.Outcome;
import org.rangecast.stagetestkit.StageHarness;
import org.rangecast.testkit.Csv;
import org.rangecast.uncertainty.UncertaintyStage;

/** The results of the projection and uncertainty stages for given models and layers. */
final class Mapped {
  private final StageHarness harness;
  private final Outcome<MapsProjected> projection;
  private @Nullable Outcome<?> uncertainty;

  private Mapped(StageHarness harness, Outcome<MapsProjected> projection) {
    this.harness = harness;
    this.projection = projection;
  }

  /** What calibration and ingest would have made. The present is the first of the layers. */
  record Inputs(
      List<SelectedModel> models,
      Samples samples,
      Map<Scenario, LayerStack> layers,
      double threshold) {

    Mapped run(Path folder, String settings) {
      return run(folder, settings, MapScale.CLOGLOG);
    }

    Mapped run(Path folder, String settings, MapScale scale) {
      var harness = StageHarness.of(folder, "name: maps\n" + settings);
      var projection = harness.run(new ProjectionStage(), event(harness.artifacts(), scale));
      return new Mapped(harness, projection);
    }

    ModelsSelected event(Artifacts store, MapScale scale) {
      Predictors table = samples.predictors();
      var set = new ModelSet(table.variables(), null, TrainingRange.of(table), models, null);
      var thresholds = List.of(new FinalModels.Threshold(scale, Statistic.MEDIAN, threshold));
      var finals = new FinalModels(store.putJson(set), scale, Statistic.MEDIAN, thresholds);
      List<ScenarioLayers> stacks =
          layers.entrySet().stream()
              .map(e -> new ScenarioLayers(e.getKey(), StoredStack.store(store, e.getValue())))
              .toList();
      LayerStack present = layers.values().iterator().next();
      var layerSet =
          new LayerSet(
              present.grid(),
              present.variables(),
              stacks.get(0).stack(),
              stacks.subList(1, stacks.size()));
      var records =
          new Observations(
              "records",
              samples.kinds(),
              samples.x(),
              samples.y(),
              present.grid().crs(),
              null,
              null,
              null);
      var data =
          new SampleData(
              store.putJson(samples),
              store.putJson(records),
              List.of(),
              null,
              0,
              store.putJson(layerSet));
      return new ModelsSelected(store.putJson(finals), data);
    }
  }

  Outcome<MapsProjected> projection() {
    return projection;
  }

  /** Runs the second stage when it is first needed. */
  Outcome<?> uncertainty() {
    if (uncertainty == null) {
      uncertainty = harness.run(new UncertaintyStage(), projection.fact());
    }
    return uncertainty;
  }

  boolean has(String path) {
    return outcomeWith(path).files().containsKey(path);
  }

  Predictors bands(String path) {
    try (var raster = RasterFile.open(file(path))) {
      return raster.readAll();
    }
  }

  double[] map(String path) {
    return bands(path).columns()[0];
  }

  Path file(String path) {
    return harness.file(outcomeWith(path), path);
  }

  Csv csv(String path) {
    return harness.csv(outcomeWith(path), path);
  }

  List<String> warnings() {
    return Stream.concat(projection.warnings().stream(), uncertainty().warnings().stream())
        .toList();
  }

  private Outcome<?> outcomeWith(String path) {
    return projection.files().containsKey(path) ? projection : uncertainty();
  }
}
