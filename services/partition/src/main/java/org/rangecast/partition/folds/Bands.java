package org.rangecast.partition.folds;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.rangecast.model.grid.Grid;
import org.rangecast.partition.places.Longitudes;
import org.rangecast.partition.places.Sites;

/**
 * Equal strips across the layers, dealt in turn to k folds, of the number that separates the folds
 * best.
 *
 * @param bands the numbers of strips to try
 */
public record Bands(int k, Axis by, Span bands, int least, double sample) implements SpatialFolds {
  /** The coordinate that is cut. Strips are dealt from the west or from the north. */
  public enum Axis {
    LONGITUDE,
    LATITUDE
  }

  public Bands {
    if (bands.to() < k) {
      throw new IllegalArgumentException("There must be at least as many bands as folds.");
    }
  }

  @Override
  public Zones zones(Sites records, Grid grid, long seed) {
    List<Layout> layouts =
        IntStream.rangeClosed(bands.from(), bands.to())
            .mapToObj(count -> new Layout(count, k, strips(grid, count)))
            .toList();
    String axis = by.name().toLowerCase(Locale.ROOT);
    return new LayoutSearch(records, grid.crs(), least, sample, seed)
        .choose(layouts, Criterion.SEPARATION_FIRST, "Use fewer folds or more bands")
        .zones(count -> "into %d folds by %d bands of %s".formatted(k, (int) count, axis), false);
  }

  private FoldMap strips(Grid grid, int count) {
    return (x, y, values) -> {
      double along =
          by == Axis.LONGITUDE
              ? (Longitudes.onto(grid, x) - grid.west()) / (grid.east() - grid.west())
              : (grid.north() - y) / (grid.north() - grid.south());
      return 1 + Math.max(0, Math.min(count - 1, (int) (along * count))) % k;
    };
  }
}
