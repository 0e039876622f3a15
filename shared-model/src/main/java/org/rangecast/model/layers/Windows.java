package org.rangecast.model.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;

/** Moves values, held in row order, between windows of one grid. */
public final class Windows {
  private Windows() {}

  /** The window of all a grid's cells. */
  public static Window whole(Grid grid) {
    return new Window(0, 0, grid.columns(), grid.rows());
  }

  /** The cells that both windows have. If there are none, its width or height is 0. */
  public static Window overlap(Window a, Window b) {
    int column = Math.max(a.column(), b.column());
    int row = Math.max(a.row(), b.row());
    int width = Math.min(a.column() + a.width(), b.column() + b.width()) - column;
    int height = Math.min(a.row() + a.height(), b.row() + b.height()) - row;
    return new Window(column, row, Math.max(0, width), Math.max(0, height));
  }

  /** The whole tiles that have a cell in the window, in row order. */
  public static List<Window> tilesUnder(Grid grid, Window window) {
    Window part = overlap(window, whole(grid));
    List<Window> tiles = new ArrayList<>();
    if (part.width() == 0 || part.height() == 0) {
      return tiles;
    }
    int lastRow = (part.row() + part.height() - 1) / Grid.TILE;
    int lastColumn = (part.column() + part.width() - 1) / Grid.TILE;
    for (int row = part.row() / Grid.TILE; row <= lastRow; row++) {
      for (int column = part.column() / Grid.TILE; column <= lastColumn; column++) {
        tiles.add(grid.tile(row * grid.tilesAcross() + column));
      }
    }
    return tiles;
  }

  /** Copies the values of the cells that both windows have. */
  public static void copy(double[] source, Window from, double[] target, Window to) {
    Window part = overlap(from, to);
    for (int row = part.row(); part.width() > 0 && row < part.row() + part.height(); row++) {
      System.arraycopy(
          source,
          (row - from.row()) * from.width() + part.column() - from.column(),
          target,
          (row - to.row()) * to.width() + part.column() - to.column(),
          part.width());
    }
  }

  /** Columns of values that are all missing. */
  public static double[][] missing(int layers, int cells) {
    double[][] columns = new double[layers][cells];
    for (double[] column : columns) {
      Arrays.fill(column, Double.NaN);
    }
    return columns;
  }
}
