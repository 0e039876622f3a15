package org.rangecast.model.layers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;

/** A scenario's layers as ingest stored them. It holds no values, and any thread may read it. */
public final class StoredStack implements LayerStack {
  private final Artifacts artifacts;
  private final StackIndex index;
  private final List<Variable> variables;
  private final Map<ArtifactRef, Path> localCopies = new ConcurrentHashMap<>();

  public StoredStack(Artifacts artifacts, StackIndex index) {
    this.artifacts = artifacts;
    this.index = index;
    this.variables = index.layers().stream().map(StackIndex.Layer::variable).toList();
  }

  public static StoredStack open(Artifacts artifacts, ArtifactRef stack) {
    return new StoredStack(artifacts, artifacts.read(stack, StackIndex.class));
  }

  /** Stores any stack in one go, and returns what {@link #open} takes. */
  public static ArtifactRef store(Artifacts artifacts, LayerStack stack) {
    Grid grid = stack.grid();
    List<StackIndex.Layer> layers =
        IntStream.range(0, stack.variables().size())
            .mapToObj(band -> new StackIndex.Layer(stack.variables().get(band), 0, band))
            .toList();
    var tiles = TiledLayers.store(artifacts, stack, 0, grid.tiles() / grid.tilesAcross());
    return artifacts.putJson(new StackIndex(grid, layers, List.of(tiles)));
  }

  @Override
  public Grid grid() {
    return index.grid();
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  /** The named layers alone, in that order. */
  public StoredStack select(List<String> names) {
    List<StackIndex.Layer> layers = names.stream().map(this::layer).toList();
    return new StoredStack(artifacts, new StackIndex(grid(), layers, index.sources()));
  }

  public LayerSummary summary(String name) {
    return index.summary(layer(name));
  }

  /** The values at points in the grid's coordinate system; NaN for a point off the grid. */
  public Predictors at(double[] x, double[] y) {
    return PointValues.at(this, x, y);
  }

  /** The values in cells numbered as by {@link Grid#cellAt}. */
  public Predictors atCells(long[] cells) {
    return PointValues.atCells(this, cells);
  }

  /** Reads any window, a whole tile fastest. Cells off the grid have no data. */
  @Override
  public Predictors read(Window window) {
    List<Window> parts = Windows.tilesUnder(grid(), window);
    double[][] columns = new double[variables.size()][];
    for (int j = 0; j < columns.length; j++) {
      StackIndex.Layer layer = index.layers().get(j);
      if (parts.equals(List.of(window))) {
        columns[j] = readTile(layer, window);
      } else {
        columns[j] = new double[window.cells()];
        Arrays.fill(columns[j], Double.NaN);
        for (Window tile : parts) {
          Windows.copy(readTile(layer, tile), tile, columns[j], window);
        }
      }
    }
    return new Predictors(variables, columns);
  }

  private double[] readTile(StackIndex.Layer layer, Window tile) {
    int column = tile.column() / Grid.TILE;
    int slabsAcross = (grid().tilesAcross() - 1) / Slab.TILES + 1;
    int number = tile.row() / Grid.TILE * slabsAcross + column / Slab.TILES;
    ArtifactRef slab = index.sources().get(layer.source()).slabs().get(number);
    // A local copy may be gone once the step that fetched it has ended.
    Path file =
        localCopies.compute(
            slab,
            (ref, known) -> known != null && Files.exists(known) ? known : artifacts.file(ref));
    return Slab.read(file, column % Slab.TILES, layer.band(), tile.cells());
  }

  private StackIndex.Layer layer(String name) {
    return index.layers().stream()
        .filter(layer -> layer.variable().name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No layer " + name + " in " + variables));
  }
}
