package org.rangecast.gateway.maps;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.rangecast.geo.crs.Transform;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;

/**
 * Pictures of a map's first band, encoded as {@link MapImage} describes. They are read from the
 * file's overviews, so their cost does not grow with the map.
 */
public final class MapImages {
  /** Pixels between the exactly projected ones of a row; the rest lie on a line between them. */
  private static final int STRIDE = 16;

  private MapImages() {}

  /** The whole map, with at most about so many cells to a side. */
  public static byte[] overview(RasterFile map, int longestSide) {
    LayerStack level = map.reduced(longestSide);
    Grid grid = level.grid();
    boolean reduced = grid.columns() < map.grid().columns() || grid.rows() < map.grid().rows();
    Bounds bounds = Bounds.around(grid);
    if (grid.crs().geographic()) {
      double[] values = level.read(new Window(0, 0, grid.columns(), grid.rows())).columns()[0];
      return new MapImage(bounds, grid.columns(), grid.rows(), values, reduced).encode();
    }
    // The cells lie askew, and several pixels to a cell keep their shape.
    int side = Math.min(longestSide, 4 * Math.max(grid.columns(), grid.rows()));
    int width = (int) Math.ceil(side * Math.min(1, bounds.aspect()));
    int height = (int) Math.ceil(side / Math.max(1, bounds.aspect()));
    double[] values = resample(map, bounds, width, height);
    return new MapImage(bounds, width, height, values, true).encode();
  }

  /** A square tile of 180° / 2^zoom each way, counted from 180°W and 90°N. */
  public static byte[] tile(RasterFile map, int zoom, int column, int row) {
    Bounds bounds = Bounds.ofTile(zoom, column, row);
    double[] values = resample(map, bounds, Grid.TILE, Grid.TILE);
    return new MapImage(bounds, Grid.TILE, Grid.TILE, values, false).encode();
  }

  /** The cell under each pixel, in the finest level that has at most two cells to a pixel. */
  private static double[] resample(RasterFile map, Bounds bounds, int width, int height) {
    double[][] places = places(map.grid(), bounds, width, height);
    long mostCells = 4L * width * height;
    LayerStack level = map;
    long[] cells = cellsAt(level.grid(), places);
    Window window = windowAround(level.grid(), cells);
    for (LayerStack coarser : map.overviews()) {
      if ((long) window.width() * window.height() > mostCells) {
        level = coarser;
        cells = cellsAt(level.grid(), places);
        window = windowAround(level.grid(), cells);
      }
    }
    Grid grid = level.grid();
    double[] read = level.read(window).columns()[0];
    double[] values = new double[cells.length];
    for (int i = 0; i < cells.length; i++) {
      int row = grid.rowOf(cells[i]) - window.row();
      int column = grid.columnOf(cells[i]) - window.column();
      values[i] = cells[i] == Grid.OUTSIDE ? Double.NaN : read[row * window.width() + column];
    }
    return values;
  }

  /** The x and the y of each pixel's centre, in the grid's coordinate system. */
  private static double[][] places(Grid grid, Bounds bounds, int width, int height) {
    Transform transform = Transform.between(Crs.WGS84, grid.crs());
    double pixelWidth = (bounds.east() - bounds.west()) / width;
    double[][] places = new double[2][width * height];
    int knots = width / STRIDE + 2;
    for (int row = 0; row < height; row++) {
      double latitude = bounds.north() - (row + 0.5) * (bounds.north() - bounds.south()) / height;
      double first = bounds.west() + pixelWidth / 2;
      double[][] at = parallel(transform, latitude, first, STRIDE * pixelWidth, knots);
      for (int start = 0; start < width; start += STRIDE) {
        int knot = start / STRIDE;
        int count = Math.min(STRIDE, width - start);
        // A line will not do at the edge of a projection's world, or across its cut.
        boolean smooth = Math.abs(at[0][knot + 1] - at[0][knot]) < (grid.east() - grid.west()) / 4;
        double[][] exact =
            smooth
                ? at
                : parallel(transform, latitude, first + start * pixelWidth, pixelWidth, count);
        for (int axis = 0; axis < 2; axis++) {
          double slope = (at[axis][knot + 1] - at[axis][knot]) / STRIDE;
          for (int i = 0; i < count; i++) {
            places[axis][row * width + start + i] =
                smooth ? at[axis][knot] + i * slope : exact[axis][i];
          }
        }
      }
    }
    return places;
  }

  private static double[][] parallel(
      Transform transform, double latitude, double first, double step, int count) {
    double[][] points = new double[2][count];
    Arrays.setAll(points[0], i -> first + i * step);
    Arrays.fill(points[1], latitude);
    transform.apply(points[0], points[1]);
    return points;
  }

  private static long[] cellsAt(Grid grid, double[][] places) {
    long[] cells = new long[places[0].length];
    Arrays.setAll(cells, i -> grid.cellAt(places[0][i], places[1][i]));
    return cells;
  }

  private static Window windowAround(Grid grid, long[] cells) {
    var columns = new IntSummaryStatistics();
    var rows = new IntSummaryStatistics();
    for (long cell : cells) {
      if (cell != Grid.OUTSIDE) {
        columns.accept(grid.columnOf(cell));
        rows.accept(grid.rowOf(cell));
      }
    }
    return rows.getCount() == 0
        ? new Window(0, 0, 1, 1)
        : new Window(
            columns.getMin(),
            rows.getMin(),
            columns.getMax() - columns.getMin() + 1,
            rows.getMax() - rows.getMin() + 1);
  }
}
