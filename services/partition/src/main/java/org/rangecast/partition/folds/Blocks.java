package org.rangecast.partition.folds;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.metrics.SortedValues;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.study.Length;
import org.rangecast.partition.places.Longitudes;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.places.Surface;

/**
 * Square blocks in a checkerboard of k folds, of the size that separates the folds best. The board
 * starts at the layers' lower left corner and has one more block on every side. Counting from its
 * top left, a block's fold is 1 + (column + (row mod 2) · ⌊k/2⌋) mod k.
 *
 * @param size one size to use in place of the search; on longitude and latitude, along a meridian
 */
public record Blocks(int k, Sizes sizes, @Nullable Length size, int least, double sample)
    implements SpatialFolds {

  /** The sizes to try, in cell widths. */
  public record Sizes(double from, double to, int count) {
    public Sizes {
      if (to < from) {
        throw new IllegalArgumentException("The sizes must run from the smaller to the larger.");
      }
    }
  }

  public Blocks {
    if (size != null && size.metres() < 1) {
      throw new IllegalArgumentException("A block must be at least 1 m wide.");
    }
  }

  @Override
  public Zones zones(Sites records, Grid grid, long seed) {
    List<Layout> layouts =
        sides(grid).distinct().mapToObj(side -> new Layout(side, k, board(grid, side))).toList();
    return new LayoutSearch(records, grid.crs(), least, sample, seed)
        .choose(layouts, Criterion.SEPARATION_FIRST, "Use fewer folds or smaller blocks")
        .zones(side -> "into " + k + " folds by blocks of " + words(side, grid), true);
  }

  private DoubleStream sides(Grid grid) {
    if (size != null) {
      return DoubleStream.of(size.metres() / metresPerUnit(grid));
    }
    double from = sizes.from * grid.cellWidth();
    double to = sizes.to * grid.cellWidth();
    return IntStream.range(0, sizes.count)
        .mapToDouble(i -> SortedValues.evenlySpaced(from, to, sizes.count, i));
  }

  private FoldMap board(Grid grid, double side) {
    double rows = Math.max(1, Math.rint((grid.north() - grid.south()) / side));
    double west = grid.west() - side;
    double north = grid.south() + (rows + 1) * side;
    return (x, y, values) -> {
      long column = (long) Math.floor((Longitudes.onto(grid, x) - west) / side);
      long row = (long) Math.floor((north - y) / side);
      return 1 + Math.floorMod(column + (row & 1) * (k / 2), k);
    };
  }

  private static String words(double side, Grid grid) {
    return grid.crs().geographic()
        ? String.format(Locale.ROOT, "%.4g°", side)
        : String.format(Locale.ROOT, "%,.0f m", side * metresPerUnit(grid));
  }

  private static double metresPerUnit(Grid grid) {
    return grid.crs().geographic()
        ? Math.toRadians(Surface.MEAN_RADIUS)
        : Surface.of(grid.crs()).metres(1);
  }
}
