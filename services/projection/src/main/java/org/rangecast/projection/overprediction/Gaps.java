package org.rangecast.projection.overprediction;

import java.nio.file.Path;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;

/**
 * The least distance from cell edge to cell edge between a run of cells and a set of target cells.
 * Targets are held as a pyramid of bit maps, each half the size of the one below, which is searched
 * as a quadtree. Distances are in the grid's units, or metres on a sphere if those are degrees.
 */
final class Gaps {
  static final double EARTH_RADIUS_METRES = 6_371_008.8;

  private final Grid grid;
  private final MappedInts bits;
  private final long[] levelStart;
  private final int topLevel;

  Gaps(Grid grid, Path scratch) {
    this.grid = grid;
    bits = new MappedInts(scratch);
    topLevel = 32 - Integer.numberOfLeadingZeros(Math.max(grid.columns(), grid.rows()) - 1);
    levelStart = new long[topLevel + 1];
    for (int level = 1; level <= topLevel; level++) {
      levelStart[level] = levelStart[level - 1] + (long) across(level - 1) * down(level - 1);
    }
  }

  void addTarget(int column, int row) {
    for (int level = 0; level <= topLevel && !holds(level, column, row); level++) {
      long bit = bit(level, column, row);
      bits.set(bit >>> 5, bits.get(bit >>> 5) | (1 << (bit & 31)));
    }
  }

  /** The gap between some cells and the nearest target, or {@code best} if that is less. */
  double least(Window cells, double best) {
    return holds(topLevel, 0, 0) ? search(topLevel, square(topLevel, 0, 0), cells, best) : best;
  }

  private double search(int level, Window node, Window cells, double best) {
    double gap = between(node, cells);
    if (gap >= best || level == 0) {
      return Math.min(gap, best);
    }
    int half = 1 << (level - 1);
    int nearest =
        (cells.column() - node.column() >= half ? 1 : 0)
            + (cells.row() - node.row() >= half ? 2 : 0);
    for (int turn = 0; turn < 4; turn++) {
      int quarter = nearest ^ turn;
      int column = node.column() + (quarter & 1) * half;
      int row = node.row() + (quarter >> 1) * half;
      if (column < grid.columns() && row < grid.rows() && holds(level - 1, column, row)) {
        best = search(level - 1, square(level - 1, column, row), cells, best);
      }
    }
    return best;
  }

  private double between(Window a, Window b) {
    int columns = apart(a.column(), a.width(), b.column(), b.width());
    double east = columns * grid.cellWidth();
    double north = apart(a.row(), a.height(), b.row(), b.height()) * grid.cellHeight();
    if (!grid.crs().geographic()) {
      return Math.sqrt(east * east + north * north);
    }
    int spanned =
        Math.max(a.column() + a.width(), b.column() + b.width()) - Math.min(a.column(), b.column());
    east = Math.min(east, Math.max(0, 360 - spanned * grid.cellWidth()));
    double haversine = haversine(north) + leastCosine(a) * leastCosine(b) * haversine(east);
    return 2 * EARTH_RADIUS_METRES * StrictMath.asin(Math.min(1, Math.sqrt(haversine)));
  }

  private double leastCosine(Window window) {
    double top = grid.north() - window.row() * grid.cellHeight();
    double bottom = top - window.height() * grid.cellHeight();
    double poleward = Math.max(Math.abs(top), Math.abs(bottom));
    return StrictMath.cos(Math.toRadians(Math.min(90, poleward)));
  }

  private static double haversine(double degrees) {
    double sine = StrictMath.sin(Math.toRadians(degrees) / 2);
    return sine * sine;
  }

  private static int apart(int start, int length, int otherStart, int otherLength) {
    return Math.max(0, Math.max(start - otherStart - otherLength, otherStart - start - length));
  }

  private Window square(int level, int column, int row) {
    long side = 1L << level;
    return new Window(
        column,
        row,
        (int) Math.min(side, grid.columns() - column),
        (int) Math.min(side, grid.rows() - row));
  }

  private boolean holds(int level, int column, int row) {
    long bit = bit(level, column, row);
    return (bits.get(bit >>> 5) & (1 << (bit & 31))) != 0;
  }

  private long bit(int level, int column, int row) {
    return levelStart[level] + (long) (row >> level) * across(level) + (column >> level);
  }

  private int across(int level) {
    return ((grid.columns() - 1) >> level) + 1;
  }

  private int down(int level) {
    return ((grid.rows() - 1) >> level) + 1;
  }
}
