package org.rangecast.model.layers;

import java.util.Arrays;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.sample.Predictors;

/** Looks up layers at scattered places, reading each tile that holds one of them once. */
public final class PointValues {
  private PointValues() {}

  /** One row for each point, given in the grid's coordinate system; NaN off the grid. */
  public static Predictors at(LayerStack stack, double[] x, double[] y) {
    long[] cells = new long[x.length];
    Grid grid = stack.grid();
    Arrays.setAll(cells, i -> grid.cellAt(x[i], y[i]));
    return atCells(stack, cells);
  }

  /** One row for each cell, numbered as by {@link Grid#cellAt}; NaN for {@link Grid#OUTSIDE}. */
  public static Predictors atCells(LayerStack stack, long[] cells) {
    Grid grid = stack.grid();
    // Each entry has a tile's number in its upper half and a row's number in its lower half.
    long[] order = new long[cells.length];
    int count = 0;
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] != Grid.OUTSIDE) {
        order[count++] = (long) grid.tileOf(cells[i]) << Integer.SIZE | i;
      }
    }
    Arrays.sort(order, 0, count);

    double[][] columns = Windows.missing(stack.variables().size(), cells.length);
    for (int next = 0; next < count; ) {
      long number = order[next] >> Integer.SIZE;
      Window tile = grid.tile((int) number);
      double[][] values = stack.read(tile).columns();
      for (; next < count && order[next] >> Integer.SIZE == number; next++) {
        int i = (int) order[next];
        int cell =
            (grid.rowOf(cells[i]) - tile.row()) * tile.width()
                + grid.columnOf(cells[i])
                - tile.column();
        for (int j = 0; j < columns.length; j++) {
          columns[j][i] = values[j][cell];
        }
      }
    }
    return new Predictors(stack.variables(), columns);
  }
}
