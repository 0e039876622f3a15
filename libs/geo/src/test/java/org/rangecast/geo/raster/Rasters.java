package org.rangecast.geo.raster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.rangecast.geo.raster.cog.Cog;
import org.rangecast.geo.raster.cog.MapSpec;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.layers.ArrayStack;
import org.rangecast.model.layers.Windows;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;

/** Small synthetic rasters for tests. */
public final class Rasters {
  private Rasters() {}

  /** Whole numbers from 1 to 200, in runs and singly, with patches of no data. */
  public static double[] patchy(Grid grid, long seed) {
    var random = new SplittableRandom(seed);
    double[] values = new double[(int) grid.cells()];
    for (int i = 0; i < values.length; i++) {
      boolean repeat = i > 0 && random.nextInt(3) > 0;
      values[i] =
          repeat ? values[i - 1] : random.nextInt(8) == 0 ? Double.NaN : random.nextInt(1, 201);
    }
    return values;
  }

  public static Path write(Path file, Grid grid, List<String> names, double[]... bands)
      throws IOException {
    return Files.write(
        file, Cog.bytes(new MapSpec(grid, names, CellType.FLOAT32, MapStyle.PLAIN), bands));
  }

  public static ArrayStack stack(Grid grid, Variable variable, double... values) {
    return new ArrayStack(grid, new Predictors(List.of(variable), new double[][] {values}));
  }

  /** Every cell, fetched tile by tile as ingest does. */
  public static double[][] readByTile(LayerStack stack) {
    Grid grid = stack.grid();
    double[][] all = new double[stack.variables().size()][(int) grid.cells()];
    IntStream.range(0, grid.tiles())
        .mapToObj(grid::tile)
        .forEach(
            tile -> {
              double[][] values = stack.read(tile).columns();
              for (int j = 0; j < all.length; j++) {
                Windows.copy(values[j], tile, all[j], Windows.whole(grid));
              }
            });
    return all;
  }
}
