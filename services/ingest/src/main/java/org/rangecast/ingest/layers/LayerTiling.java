package org.rangecast.ingest.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.layers.StackIndex;
import org.rangecast.model.layers.TiledLayers;
import org.rangecast.model.study.InputFile;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.Work;

/**
 * Stores a plan's layers as tiles. A large file is taken a few rows of tiles at a time, each a kept
 * step, so that a run that was killed goes on where it stopped. One worker takes them in order,
 * because strips and ASCII grids can only be decoded from the top.
 */
final class LayerTiling {
  private static final Step<TiledLayers> TILE_ROWS =
      new Step<>("layer-tiles", 1, TiledLayers.class);

  /** About a second's work. */
  static final long VALUES_PER_STEP = 32_000_000;

  /** Fewer values than this are stored again sooner than a kept result could be looked up. */
  private static final long WORTH_KEEPING = 250_000;

  private final Work work;
  private final LayerPlan plan;

  /** All on which a layer's stored values depend, besides its file, the grid and the mask. */
  private record Band(int band, boolean categorical, double scale, double offset) {}

  LayerTiling(Work work, LayerPlan plan) {
    this.work = work;
    this.plan = plan;
  }

  StackIndex present() {
    return store(plan.present(), new StackIndex(plan.grid(), List.of(), List.of()));
  }

  /** Stores a scenario's own layers, and points to the present's tiles for the others. */
  StackIndex store(LayerPlan.Stack stack, StackIndex present) {
    List<TiledLayers> sources = new ArrayList<>();
    var layers = new StackIndex.Layer[plan.variables().size()];
    for (List<LayerPlan.Layer> ofFile : stack.byFile()) {
      for (int band = 0; band < ofFile.size(); band++) {
        var variable = ofFile.get(band).variable();
        layers[plan.variables().indexOf(variable)] =
            new StackIndex.Layer(variable, sources.size(), band);
      }
      sources.add(tiles(new LayerPlan.Stack(stack.scenario(), ofFile)));
    }
    for (int j = 0; j < layers.length; j++) {
      if (layers[j] == null) {
        StackIndex.Layer shared = present.layers().get(j);
        TiledLayers source = present.sources().get(shared.source());
        if (!sources.contains(source)) {
          sources.add(source);
        }
        layers[j] = new StackIndex.Layer(shared.variable(), sources.indexOf(source), shared.band());
      }
    }
    return new StackIndex(plan.grid(), List.of(layers), sources);
  }

  private TiledLayers tiles(LayerPlan.Stack ofFile) {
    RasterHeader raster = ofFile.layers().get(0).raster();
    int tileRows = plan.grid().tiles() / plan.grid().tilesAcross();
    long values = Math.max(plan.grid().cells(), raster.grid().cells()) * ofFile.layers().size();
    int rowsPerStep = (int) Math.max(1, Math.min(tileRows, tileRows * VALUES_PER_STEP / values));
    List<TiledLayers> parts = new ArrayList<>();
    try (var stack = new PlannedStack(plan, ofFile, work)) {
      for (int row = 0; row < tileRows; row += rowsPerStep) {
        int first = row;
        int end = Math.min(tileRows, row + rowsPerStep);
        work.progress(
            "tiling "
                + raster.file().baseName()
                + (rowsPerStep < tileRows ? ", " + 100 * row / tileRows + "%" : ""));
        Supplier<TiledLayers> compute = () -> TiledLayers.store(work, stack, first, end);
        parts.add(
            values < WORTH_KEEPING
                ? compute.get()
                : work.derive(TILE_ROWS, inputs(ofFile, first, end), compute));
      }
    }
    return TiledLayers.join(parts);
  }

  private List<?> inputs(LayerPlan.Stack ofFile, int firstRow, int endRow) {
    RasterHeader raster = ofFile.layers().get(0).raster();
    return List.of(
        contents(raster.file()),
        raster.grid(),
        ofFile.layers().stream()
            .map(
                layer ->
                    new Band(
                        layer.band(),
                        layer.variable().categorical(),
                        layer.scale(),
                        layer.offset()))
            .toList(),
        plan.grid(),
        plan.mask() == null ? List.of() : contents(plan.mask().file()),
        firstRow,
        endRow);
  }

  private static List<ArtifactRef> contents(InputFile file) {
    return Stream.concat(Stream.of(file), file.sidecars().stream())
        .map(InputFile::content)
        .toList();
  }
}
