package org.rangecast.projection.overprediction;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.maps.MapSet;

/** A map's suitable cells, row by row from the north. It holds one row of tiles, as bits. */
final class SuitableRows implements IntFunction<BitSet> {
  private final LayerStack map;
  private final double threshold;
  private final long[] alwaysSuitable;
  private final BitSet[] rows = new BitSet[Grid.TILE];
  private int nextAlways;

  /** {@code alwaysSuitable} holds ascending cells that count whatever their value. */
  SuitableRows(LayerStack map, double threshold, long[] alwaysSuitable) {
    this.map = map;
    this.threshold = threshold;
    this.alwaysSuitable = alwaysSuitable;
  }

  @Override
  public BitSet apply(int row) {
    Grid grid = map.grid();
    if (row % Grid.TILE == 0) {
      Arrays.setAll(rows, i -> new BitSet(grid.columns()));
      for (int tile = 0; tile < grid.tilesAcross(); tile++) {
        load(grid.tile(row / Grid.TILE * grid.tilesAcross() + tile));
      }
    }
    BitSet cells = rows[row % Grid.TILE];
    while (nextAlways < alwaysSuitable.length && grid.rowOf(alwaysSuitable[nextAlways]) == row) {
      cells.set(grid.columnOf(alwaysSuitable[nextAlways++]));
    }
    return cells;
  }

  private void load(Window tile) {
    double[] suitable = MapSet.suitable(map.read(tile).columns()[0], threshold);
    for (int cell = 0; cell < suitable.length; cell++) {
      if (suitable[cell] == 1) {
        rows[cell / tile.width()].set(tile.column() + cell % tile.width());
      }
    }
  }
}
