package org.rangecast.standalone.evaluate;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.layers.PointValues;
import org.rangecast.model.random.Seeds;

/**
 * Reads predictions from a map at some points. If the points are all presences, each other cell
 * with a value is an absence, as in modEvA.
 */
final class PredictionMap {
  /** Beyond this many, the other cells are represented by a fixed random sample. */
  private static final int MOST_CELLS = 2_000_000;

  private PredictionMap() {}

  static ScoredRows read(Path file, Path raster, InputOptions options, List<String> notes) {
    try (RasterFile opened = RasterFile.open(raster, raster.toString())) {
      LayerStack map = band(opened, options.band, raster);
      Points points = Points.read(file, options, map.grid().crs(), notes);
      long[] cells = new long[points.x().length];
      Arrays.setAll(cells, i -> map.grid().cellAt(points.x()[i], points.y()[i]));
      double[] values = PointValues.atCells(map, cells).columns()[0];
      int[] rows = usable(file, points, values, notes);
      if (options.onePerCell) {
        Set<Long> seen = new HashSet<>();
        rows =
            Arrays.stream(rows)
                .filter(i -> seen.add(2 * cells[i] + (long) points.observed()[i]))
                .toArray();
      }
      double[] observed = Arrays.stream(rows).mapToDouble(i -> points.observed()[i]).toArray();
      double[] predicted = Arrays.stream(rows).mapToDouble(i -> values[i]).toArray();
      if (Arrays.stream(observed).anyMatch(observation -> observation == 0)) {
        return ScoredRows.of(observed, predicted);
      }
      double[] others =
          otherCells(map, Arrays.stream(rows).mapToLong(i -> cells[i]).sorted().toArray(), notes);
      return ScoredRows.of(
          Arrays.copyOf(observed, observed.length + others.length),
          DoubleStream.concat(Arrays.stream(predicted), Arrays.stream(others)).toArray());
    }
  }

  private static LayerStack band(RasterFile map, int band, Path name) {
    int bands = map.variables().size();
    if (band < 1 || band > bands) {
      throw new InputFault(
          name.toString(),
          null,
          "It has no band " + band + ".",
          "Give --band from 1 to " + bands + ".");
    }
    return map.bands(List.of(band - 1), List.of(map.variables().get(band - 1)));
  }

  private static int[] usable(Path file, Points points, double[] values, List<String> notes) {
    int[] rows =
        IntStream.range(0, values.length)
            .filter(i -> Double.isFinite(values[i] + points.observed()[i]))
            .toArray();
    if (rows.length == 0) {
      throw new InputFault(
          file.toString(),
          null,
          "None of its %d points lies on a cell of the map that has a value."
              .formatted(values.length),
          "Check that x and y are not swapped, and give their coordinate system with --crs.");
    }
    if (rows.length < values.length) {
      notes.add(
          "Left out %d of %d points that are incomplete, or lie where the map has no value."
              .formatted(values.length - rows.length, values.length));
    }
    return rows;
  }

  /** The values of the cells without a presence, read a tile at a time into a reservoir. */
  private static double[] otherCells(LayerStack map, long[] occupied, List<String> notes) {
    Grid grid = map.grid();
    double[] kept = new double[(int) Math.min(MOST_CELLS, grid.cells())];
    SplittableRandom random = Seeds.stream(0, "evaluate/cells");
    long count = 0;
    for (int number = 0; number < grid.tiles(); number++) {
      Window tile = grid.tile(number);
      double[] values = map.read(tile).columns()[0];
      for (int i = 0; i < values.length; i++) {
        long cell =
            (long) (tile.row() + i / tile.width()) * grid.columns()
                + tile.column()
                + i % tile.width();
        if (Double.isFinite(values[i]) && Arrays.binarySearch(occupied, cell) < 0) {
          long slot = count < kept.length ? count : random.nextLong(count + 1);
          if (slot < kept.length) {
            kept[(int) slot] = values[i];
          }
          count++;
        }
      }
    }
    notes.add(
        count <= kept.length
            ? "The map's %d cells without a presence count as absences.".formatted(count)
            : "A random %d of the map's %d cells without a presence count as absences."
                .formatted(kept.length, count));
    return Arrays.copyOf(kept, (int) Math.min(count, kept.length));
  }
}
