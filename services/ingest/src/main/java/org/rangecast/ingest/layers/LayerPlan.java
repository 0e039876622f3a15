package org.rangecast.ingest.layers;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.PolygonMask;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.layers.Scenario;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.InputFile;

/**
 * Where each layer of each scenario comes from, as worked out from the study and the files'
 * headers.
 *
 * @param grid the present's, cropped to the mask
 * @param scenarios the pasts and futures, each without the static layers
 */
record LayerPlan(
    Grid grid, @Nullable Mask mask, Stack present, List<Stack> scenarios, List<String> warnings) {

  /** The study's mask, and the file that it came from. */
  record Mask(InputFile file, PolygonMask cells) {}

  /** The layers that one scenario's own files give, in the order of the study's variables. */
  record Stack(Scenario scenario, List<Layer> layers) {
    /** The layers of each file, which are decoded together. */
    List<List<Layer>> byFile() {
      return layers.stream()
          .map(Layer::raster)
          .distinct()
          .map(raster -> layers.stream().filter(layer -> layer.raster().equals(raster)).toList())
          .toList();
    }
  }

  /** A variable's values are those of a file's band, counted from 0, times scale plus offset. */
  record Layer(Variable variable, RasterHeader raster, int band, double scale, double offset) {
    String name() {
      return variable.name();
    }
  }

  List<Variable> variables() {
    return present.layers().stream().map(Layer::variable).toList();
  }

  /** The present, then the other scenarios. */
  List<Stack> stacks() {
    return Stream.concat(Stream.of(present), scenarios.stream()).toList();
  }
}
