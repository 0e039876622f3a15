package org.rangecast.geo.raster.cog;

import org.rangecast.geo.raster.CellType;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.layers.Windows;

/**
 * A tile of an overview, filled from the tiles under it. A cell is the mean of those of its four
 * cells that have a value; for whole numbers the commonest, and among equals the first in row
 * order.
 */
final class OverviewTile {
  private static final int HALF = Grid.TILE / 2;

  private final Levels levels;
  private final int width;
  private final double[][] values;
  private int awaited;
  private boolean empty = true;

  OverviewTile(Levels levels, TileId id) {
    this.levels = levels;
    this.width = levels.width(id);
    this.values = Windows.missing(levels.bands(), width * levels.height(id));
    this.awaited = id.children(levels).size();
  }

  void add(TileId child, double[][] bands) {
    int childWidth = levels.width(child);
    int childHeight = levels.height(child);
    int corner = child.row() % 2 * HALF * width + child.column() % 2 * HALF;
    for (int band = 0; band < bands.length; band++) {
      for (int row = 0; row < childHeight; row += 2) {
        // A last odd row or column stands in for its missing neighbour.
        int upper = row * childWidth;
        int lower = Math.min(row + 1, childHeight - 1) * childWidth;
        reduce(bands[band], upper, lower, childWidth, values[band], corner + row / 2 * width);
      }
    }
    empty = false;
    awaited--;
  }

  /** Counts a tile under it that has no data. */
  void addEmpty() {
    awaited--;
  }

  boolean isEmpty() {
    return empty;
  }

  boolean complete() {
    return awaited == 0;
  }

  double[][] values() {
    return values;
  }

  private void reduce(double[] in, int upper, int lower, int length, double[] out, int start) {
    boolean whole = levels.type().whole();
    boolean narrow = levels.type() == CellType.FLOAT32;
    for (int left = 0; left < length; left += 2) {
      int right = Math.min(left + 1, length - 1);
      double a = in[upper + left];
      double b = in[upper + right];
      double c = in[lower + left];
      double d = in[lower + right];
      double value = whole ? commonest(a, b, c, d) : mean(a, b, c, d);
      out[start + left / 2] = narrow ? (float) value : value;
    }
  }

  private static double mean(double a, double b, double c, double d) {
    double sum = (a + b) + (c + d);
    if (!Double.isNaN(sum)) {
      return sum / 4;
    }
    int count = present(a) + present(b) + present(c) + present(d);
    return count == 0 ? Double.NaN : (orZero(a) + orZero(b) + orZero(c) + orZero(d)) / count;
  }

  private static double commonest(double a, double b, double c, double d) {
    if (a == b || a == c || a == d) {
      return a;
    } else if (b == c || b == d) {
      return b;
    } else if (c == d) {
      return c;
    }
    return !Double.isNaN(a) ? a : !Double.isNaN(b) ? b : !Double.isNaN(c) ? c : d;
  }

  private static int present(double value) {
    return Double.isNaN(value) ? 0 : 1;
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }
}
