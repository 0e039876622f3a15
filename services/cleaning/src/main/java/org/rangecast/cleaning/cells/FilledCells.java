package org.rangecast.cleaning.cells;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.flags.Move;
import org.rangecast.geo.crs.Transform;
import org.rangecast.geo.distance.Ellipsoid;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.sample.Predictors;

/** The cells that have a value in every layer. A tile is read once, and kept as one bit a cell. */
final class FilledCells {
  private static final int BEARINGS = 16;

  /** A polygon through points of a circle is a little smaller than the circle. */
  private static final double CIRCLE_ALLOWANCE = 1.05;

  private static final double FIRST_SEARCH_METRES = 100;

  private final LayerStack layers;
  private final Grid grid;
  private final Map<Integer, BitSet> tiles = new HashMap<>();

  FilledCells(LayerStack layers) {
    this.layers = layers;
    grid = layers.grid();
  }

  boolean has(long cell) {
    return cell != Grid.OUTSIDE
        && tiles
            .computeIfAbsent(grid.tileOf(cell), this::read)
            .get(grid.rowOf(cell) % Grid.TILE * Grid.TILE + grid.columnOf(cell) % Grid.TILE);
  }

  /**
   * The move to the nearest centre of such a cell along the ellipsoid, the first in row order on a
   * tie; null if there is none within the limit. The search widens, so it costs what the answer
   * needs.
   */
  @Nullable Move nearest(int index, double x, double y, double limitMetres) {
    for (double metres = FIRST_SEARCH_METRES; ; metres *= 2) {
      Move move = nearestWithin(index, x, y, Math.min(metres, limitMetres));
      if (move != null || metres >= limitMetres) {
        return move;
      }
    }
  }

  private @Nullable Move nearestWithin(int index, double x, double y, double metres) {
    long[] cells = around(x, y, metres).filter(this::has).sorted().toArray();
    double[] xs =
        Arrays.stream(cells).mapToDouble(cell -> grid.centreX(grid.columnOf(cell))).toArray();
    double[] ys =
        Arrays.stream(cells).mapToDouble(cell -> grid.centreY(grid.rowOf(cell))).toArray();
    Transform.between(grid.crs(), Crs.WGS84).apply(xs, ys);
    Move best = null;
    double least = Math.nextUp(metres);
    for (int k = 0; k < cells.length; k++) {
      double apart = Ellipsoid.metres(x, y, xs[k], ys[k]);
      if (apart < least) {
        least = apart;
        best = new Move(index, Math.IEEEremainder(xs[k], 360), ys[k], apart / 1000);
      }
    }
    return best;
  }

  /** At least the cells whose centres lie within a distance. */
  private LongStream around(double x, double y, double metres) {
    if (grid.crs().geographic()) {
      double across = CIRCLE_ALLOWANCE * Ellipsoid.longitudeReach(y, metres);
      double up = CIRCLE_ALLOWANCE * Ellipsoid.latitudeReach(metres);
      return LongStream.of(-360, 0, 360)
          .flatMap(turn -> within(x + turn - across, x + turn + across, y - up, y + up));
    }
    double[] xs = new double[BEARINGS];
    double[] ys = new double[BEARINGS];
    for (int k = 0; k < BEARINGS; k++) {
      double[] point = Ellipsoid.destination(x, y, 360.0 * k / BEARINGS, CIRCLE_ALLOWANCE * metres);
      xs[k] = point[0];
      ys[k] = point[1];
    }
    Transform.between(Crs.WGS84, grid.crs()).apply(xs, ys);
    var east = Arrays.stream(xs).filter(Double::isFinite).summaryStatistics();
    var north = Arrays.stream(ys).filter(Double::isFinite).summaryStatistics();
    return within(east.getMin(), east.getMax(), north.getMin(), north.getMax());
  }

  private LongStream within(double west, double east, double south, double north) {
    long left = (long) Math.max(0, Math.floor((west - grid.west()) / grid.cellWidth()));
    long right =
        (long) Math.min(grid.columns() - 1, Math.floor((east - grid.west()) / grid.cellWidth()));
    long top = (long) Math.max(0, Math.floor((grid.north() - north) / grid.cellHeight()));
    long bottom =
        (long) Math.min(grid.rows() - 1, Math.floor((grid.north() - south) / grid.cellHeight()));
    return LongStream.rangeClosed(top, bottom)
        .flatMap(
            row ->
                LongStream.rangeClosed(left, right).map(column -> row * grid.columns() + column));
  }

  private BitSet read(int tile) {
    Window window = grid.tile(tile);
    Predictors values = layers.read(window);
    var filled = new BitSet();
    for (int k = 0; k < window.cells(); k++) {
      filled.set(k / window.width() * Grid.TILE + k % window.width(), values.complete(k));
    }
    return filled;
  }
}
