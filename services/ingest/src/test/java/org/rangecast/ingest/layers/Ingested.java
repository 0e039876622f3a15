package org.rangecast.ingest.layers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.rangecast.geo.raster.CellType;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.geo.raster.cog.Cog;
import org.rangecast.geo.raster.cog.MapSpec;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.event.StageName;
import org.rangecast.model.event.StudySubmitted;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.layers.LayerSet;
import org.rangecast.model.layers.ScenarioLayers;
import org.rangecast.model.layers.StoredStack;
import org.rangecast.model.layers.Windows;
import org.rangecast.model.sample.Predictors;
import org.rangecast.runtime.local.Outcome;
import org.rangecast.runtime.stage.Stage;
import org.rangecast.runtime.stage.Work;
import org.rangecast.stagetestkit.StageHarness;

/** A study's layers, ingested over a store in the test's folder. */
record Ingested(StageHarness harness, Outcome<ArtifactRef> outcome) {

  static Ingested of(Path folder, String yaml) {
    return of(StageHarness.of(folder, yaml), UnaryOperator.identity());
  }

  /** Ingests with a stand-in around the real {@link Work}. */
  static Ingested of(StageHarness harness, UnaryOperator<Work> wrap) {
    var stage =
        new Stage<StudySubmitted, ArtifactRef>() {
          @Override
          public StageName name() {
            return StageName.INGEST;
          }

          @Override
          public Class<StudySubmitted> input() {
            return StudySubmitted.class;
          }

          @Override
          public ArtifactRef handle(StudySubmitted event, Work work) {
            return Objects.requireNonNull(LayerIngest.ingest(wrap.apply(work)));
          }
        };
    return new Ingested(harness, harness.run(stage, new StudySubmitted()));
  }

  /** Writes a GeoTIFF whose bands' names are separated by commas. */
  static void write(Path file, Grid grid, String names, double[]... bands) throws IOException {
    Files.createDirectories(file.getParent());
    var spec = new MapSpec(grid, List.of(names.split(",", -1)), CellType.FLOAT32, MapStyle.PLAIN);
    Files.write(file, Cog.bytes(spec, bands));
  }

  LayerSet set() {
    return harness.artifacts().read(outcome.fact(), LayerSet.class);
  }

  List<String> scenarios() {
    return set().scenarios().stream().map(each -> each.scenario().name()).toList();
  }

  ScenarioLayers scenario(String name) {
    return set().all().stream()
        .filter(each -> each.scenario().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  Predictors values(String scenario) {
    return StoredStack.open(harness.artifacts(), scenario(scenario).stack())
        .read(Windows.whole(set().grid()));
  }

  String warnings() {
    return String.join("\n", outcome.warnings());
  }
}
