package org.rangecast.mapping;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.MapClass;

/**
 * What a map holds.
 *
 * @param cells how many values it has, over all bands
 * @param min the least value; 0 if there is none
 * @param areas of each class by its code, for a measured map
 */
public record Tally(long cells, double min, double max, List<Area> areas) {
  /** The area of all cells that have a class. */
  public Area total() {
    return areas.stream().reduce(Area.NONE, Area::plus);
  }

  Tally plus(Tally other) {
    if (cells == 0 || other.cells == 0) {
      return cells == 0 ? other : this;
    }
    return new Tally(
        cells + other.cells,
        Math.min(min, other.min),
        Math.max(max, other.max),
        IntStream.range(0, areas.size())
            .mapToObj(code -> areas.get(code).plus(other.areas.get(code)))
            .toList());
  }

  /** Counts a map tile by tile. */
  static final class Builder {
    private final long[] classCells;
    private final double[][] sums;
    private long cells;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    Builder(MapFile file) {
      int highest = file.spec().style().classes().stream().mapToInt(MapClass::code).max().orElse(0);
      classCells = new long[file.measured() ? highest + 1 : 0];
      sums = new double[classCells.length][4];
    }

    void add(double[][] bands, @Nullable Ground ground) {
      for (double[] band : bands) {
        addExtremes(band);
      }
      if (ground != null && classCells.length > 0) {
        addAreas(bands[0], ground);
      }
    }

    private void addExtremes(double[] values) {
      double low = min;
      double high = max;
      int count = 0;
      for (double value : values) {
        if (!Double.isNaN(value)) {
          count++;
          if (value < low) {
            low = value;
          }
          if (value > high) {
            high = value;
          }
        }
      }
      cells += count;
      min = low;
      max = high;
    }

    private void addAreas(double[] codes, Ground ground) {
      for (int cell = 0; cell < codes.length; cell++) {
        if (!Double.isNaN(codes[cell])) {
          int code = (int) codes[cell];
          classCells[code]++;
          ground.addTo(sums[code], cell);
        }
      }
    }

    Tally build() {
      List<Area> areas =
          IntStream.range(0, sums.length)
              .mapToObj(
                  c -> new Area(classCells[c], sums[c][0], sums[c][1], sums[c][2], sums[c][3]))
              .toList();
      return cells == 0 ? new Tally(0, 0, 0, areas) : new Tally(cells, min, max, areas);
    }
  }
}
