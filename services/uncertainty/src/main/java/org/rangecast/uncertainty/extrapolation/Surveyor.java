package org.rangecast.uncertainty.extrapolation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rangecast.metrics.extrapolation.Levels;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;
import org.rangecast.uncertainty.extrapolation.Findings.Extent;

/** Gathers the {@link Findings} of a block, tile by tile. */
final class Surveyor {
  private static final double SAMPLE_CELLS = 1000;

  /** 2⁶⁴ over the golden ratio, whose multiples spread most evenly. */
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private final Grid grid;
  private final Reference reference;
  private final long sampledBelow;
  private final Extent[] extents;
  private final Map<Long, Long> lowCodes = new TreeMap<>();
  private final Map<Long, Long> highCodes = new TreeMap<>();
  private final List<Findings.Cell> sample = new ArrayList<>();

  Surveyor(Grid grid, Reference reference, long cellsWithData) {
    this.grid = grid;
    this.reference = reference;
    sampledBelow = (long) (SAMPLE_CELLS / Math.max(1, cellsWithData) * 0x1p63);
    extents = new Extent[reference.continuous().length + reference.categories().size()];
    Arrays.fill(extents, Extent.NONE);
  }

  /** Takes in a tile, with the first band of each map that was painted of it. */
  void survey(Window tile, Cells cells, Map<String, double[]> maps) {
    int continuous = cells.continuous().length;
    for (int j = 0; j < extents.length; j++) {
      extents[j] =
          extents[j].plus(
              j < continuous ? ofContinuous(j, cells) : ofCategory(j - continuous, cells));
    }
    count(maps.get(MopRanges.codesOf(Towards.LOW)), lowCodes);
    count(maps.get(MopRanges.codesOf(Towards.HIGH)), highCodes);
    for (int row = 0; row < tile.height(); row++) {
      long first = (long) (tile.row() + row) * grid.columns() + tile.column();
      for (int column = 0; column < tile.width(); column++) {
        int cell = row * tile.width() + column;
        if (((first + column) * GOLDEN) >>> 1 <= sampledBelow
            && !Double.isNaN(cells.suitability()[cell])) {
          sample.add(describe(first + column, cell, cells, maps));
        }
      }
    }
  }

  Findings findings() {
    sample.sort(Comparator.comparingLong(Findings.Cell::number));
    return new Findings(List.of(extents), lowCodes, highCodes, sample);
  }

  private Extent ofContinuous(int variable, Cells cells) {
    double[] values = cells.continuous()[variable];
    double min = Extent.NONE.min();
    double max = Extent.NONE.max();
    int count = 0;
    int below = 0;
    int above = 0;
    for (int cell = 0; cell < values.length; cell++) {
      if (!Double.isNaN(cells.outside()[cell])) {
        double value = values[cell];
        count++;
        min = value < min ? value : min;
        max = value > max ? value : max;
        below += reference.ranges().low(variable, value) ? 1 : 0;
        above += reference.ranges().high(variable, value) ? 1 : 0;
      }
    }
    return new Extent(count, min, max, below, above);
  }

  private Extent ofCategory(int category, Cells cells) {
    double[] values = cells.categories()[category];
    Levels levels = reference.categories().get(category).levels();
    int count = 0;
    int unseen = 0;
    for (int cell = 0; cell < values.length; cell++) {
      if (!Double.isNaN(values[cell] + cells.outside()[cell])) {
        count++;
        unseen += levels.unseen(values[cell]) ? 1 : 0;
      }
    }
    return new Extent(count, Extent.NONE.min(), Extent.NONE.max(), 0, unseen);
  }

  private static void count(double @Nullable [] codes, Map<Long, Long> counts) {
    for (int cell = 0; codes != null && cell < codes.length; cell++) {
      if (codes[cell] > 0) {
        counts.merge((long) codes[cell], 1L, Long::sum);
      }
    }
  }

  private static Findings.Cell describe(
      long number, int cell, Cells cells, Map<String, double[]> maps) {
    return new Findings.Cell(
        number,
        cells.suitability()[cell],
        (int) cells.outside()[cell],
        at(maps.get(ExtrapolationJob.DISTANCE), cell),
        at(maps.get(MessMaps.TOTAL), cell),
        at(maps.get(ShapeMaps.SHAPE), cell),
        Arrays.stream(cells.continuous()).mapToDouble(values -> values[cell]).toArray());
  }

  private static double at(double @Nullable [] map, int cell) {
    return map == null ? Double.NaN : map[cell];
  }
}
