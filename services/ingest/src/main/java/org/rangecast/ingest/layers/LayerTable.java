package org.rangecast.ingest.layers;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.rangecast.geo.raster.Alignment;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.layers.LayerSummary;
import org.rangecast.model.layers.Scenario;
import org.rangecast.model.table.CsvOutput;

/** {@code layers.csv}: where each layer of each scenario came from, and the range of its values. */
final class LayerTable {
  private static final List<String> HEADER =
      List.of(
          "scenario",
          "group",
          "time",
          "period",
          "pathway",
          "climate_model",
          "layer",
          "categorical",
          "static",
          "file",
          "band",
          "alignment",
          "cells",
          "min",
          "max",
          "mean");

  private LayerTable() {}

  static void write(List<List<StoredLayer>> stacks, Grid grid, OutputStream out)
      throws IOException {
    List<StoredLayer> layers = stacks.stream().flatMap(List::stream).toList();
    List<String> shared =
        layers.stream().filter(StoredLayer::shared).map(StoredLayer::name).distinct().toList();
    try (var table = new CsvOutput(out, HEADER)) {
      for (StoredLayer layer : layers) {
        Scenario scenario = layer.scenario();
        LayerPlan.Layer source = layer.source();
        LayerSummary values = layer.summary();
        boolean categorical = source.variable().categorical();
        table.row(
            scenario.name(),
            scenario.group(),
            scenario.time(),
            scenario.period(),
            scenario.pathway(),
            scenario.climateModel(),
            layer.name(),
            categorical,
            shared.contains(layer.name()),
            source.raster().file().name(),
            source.band() + 1,
            switch (Alignment.of(source.raster().grid(), grid)) {
              case SAME -> "none";
              case SHIFTED -> "shifted";
              case RESAMPLED, REPROJECTED -> categorical ? "nearest" : "bilinear";
            },
            values.cells(),
            values.min(),
            values.max(),
            categorical ? null : values.mean());
      }
    }
  }
}
