package org.rangecast.projection.overprediction;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.rangecast.model.grid.Grid;

/**
 * The patches of a map: suitable cells joined by edges, not corners. Each row is held as runs of
 * suitable cells, numbered in reading order, and a patch is named by its first run.
 */
final class Patches {
  private final Grid grid;
  private final int[] firstRunOfRow;
  private final MappedInts starts;
  private final MappedInts ends;
  private final MappedInts parents;
  private int runs;

  /**
   * Labels the patches.
   *
   * @param suitable the suitable columns of a row; rows are asked for once, from north to south
   */
  Patches(Grid grid, IntFunction<BitSet> suitable, Path scratch) {
    this.grid = grid;
    firstRunOfRow = new int[grid.rows() + 1];
    starts = new MappedInts(scratch);
    ends = new MappedInts(scratch);
    parents = new MappedInts(scratch);
    boolean roundTheWorld =
        grid.crs().geographic() && grid.east() - grid.west() > 360 - grid.cellWidth() / 2;
    for (int row = 0; row < grid.rows(); row++) {
      BitSet cells = suitable.apply(row);
      for (int start = cells.nextSetBit(0); start >= 0; ) {
        int end = cells.nextClearBit(start);
        starts.set(runs, start);
        ends.set(runs, end);
        parents.set(runs, runs);
        runs++;
        start = cells.nextSetBit(end);
      }
      firstRunOfRow[row + 1] = runs;
      if (row > 0) {
        joinToRowAbove(row);
      }
      if (roundTheWorld && cells.get(0) && cells.get(grid.columns() - 1)) {
        join(firstRunOfRow[row], runs - 1);
      }
    }
  }

  int runs() {
    return runs;
  }

  /** The first run of a row; that of the next row ends it. */
  int firstRun(int row) {
    return firstRunOfRow[row];
  }

  int start(int run) {
    return starts.get(run);
  }

  /** The column after a run's last. */
  int end(int run) {
    return ends.get(run);
  }

  int patchOf(int run) {
    int root = run;
    for (int parent = parents.get(root); parent != root; parent = parents.get(root)) {
      parents.set(root, parents.get(parent));
      root = parent;
    }
    return root;
  }

  /** The patch that holds a cell, or −1. */
  int patchAt(long cell) {
    int row = grid.rowOf(cell);
    int column = grid.columnOf(cell);
    int run = firstRunEndingAfter(row, column);
    return run < firstRun(row + 1) && start(run) <= column ? patchOf(run) : -1;
  }

  /** The row's first run that reaches a column or lies east of it. */
  int firstRunEndingAfter(int row, int column) {
    int low = firstRun(row);
    int high = firstRun(row + 1);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (end(middle) <= column) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void joinToRowAbove(int row) {
    int above = firstRun(row - 1);
    int here = firstRun(row);
    while (above < firstRun(row) && here < runs) {
      if (start(above) < end(here) && start(here) < end(above)) {
        join(above, here);
      }
      if (end(above) < end(here)) {
        above++;
      } else {
        here++;
      }
    }
  }

  private void join(int one, int other) {
    int first = patchOf(one);
    int second = patchOf(other);
    parents.set(Math.max(first, second), Math.min(first, second));
  }
}
