package org.rangecast.projection.overprediction;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;
import org.rangecast.projection.overprediction.OverpredictionSettings.Method;

/**
 * The occupied patches, and the empty ones whose gap to an occupied one is within the method's
 * limit. A patch that is added attracts no others.
 */
final class KeptPatches implements KeptCells {
  private static final double OCCUPIED = -1;

  private final Patches patches;

  /** Each patch's gap in metres, at the place of its first run. */
  private final MappedInts gaps;

  private final double limit;
  private final Correction correction;

  KeptPatches(Patches patches, Presences presences, Method method, double threshold, Path scratch) {
    this.patches = patches;
    gaps = new MappedInts(scratch);
    eachPatch().forEach(patch -> gaps.setDouble(patch, Double.POSITIVE_INFINITY));
    for (long cell : presences.cells()) {
      int patch = patches.patchAt(cell);
      if (patch >= 0) {
        gaps.setDouble(patch, OCCUPIED);
      }
    }
    int all = (int) eachPatch().count();
    int occupied = countWithin(OCCUPIED);
    if (method == Method.PRES || occupied == 0) {
      limit = OCCUPIED;
    } else if (method == Method.OBR) {
      limit = presences.spacingMetres();
      measure(presences.grid(), limit, scratch);
    } else {
      measure(presences.grid(), Double.POSITIVE_INFINITY, scratch);
      limit = all == occupied ? 0 : lowerQuartile(occupied, all - occupied);
    }
    correction =
        new Correction(
            method,
            threshold,
            limit < 0 ? null : limit,
            all,
            occupied,
            countWithin(limit) - occupied);
  }

  @Override
  public Correction correction() {
    return correction;
  }

  @Override
  public BitSet inRow(int row, int column, int width) {
    var kept = new BitSet(width);
    for (int run = patches.firstRunEndingAfter(row, column);
        run < patches.firstRun(row + 1) && patches.start(run) < column + width;
        run++) {
      if (gaps.getDouble(patches.patchOf(run)) <= limit) {
        kept.set(
            Math.max(0, patches.start(run) - column), Math.min(width, patches.end(run) - column));
      }
    }
    return kept;
  }

  /** Finds each empty patch's gap. One beyond {@code reach} is left infinite. */
  private void measure(Grid grid, double reach, Path scratch) {
    double unit = grid.crs().geographic() ? 1 : CoordinateSystems.metresPerUnit(grid.crs());
    Gaps occupied = occupiedCells(grid, scratch);
    for (int row = 0; row < grid.rows(); row++) {
      for (int run = patches.firstRun(row); run < patches.firstRun(row + 1); run++) {
        int patch = patches.patchOf(run);
        double known = gaps.getDouble(patch);
        if (known > 0) {
          double bound = Math.nextUp(Math.min(known, reach) / unit);
          var cells = new Window(patches.start(run), row, patches.end(run) - patches.start(run), 1);
          double gap = occupied.least(cells, bound);
          if (gap < bound) {
            gaps.setDouble(patch, gap * unit);
          }
        }
      }
    }
  }

  private Gaps occupiedCells(Grid grid, Path scratch) {
    var occupied = new Gaps(grid, scratch);
    for (int row = 0; row < grid.rows(); row++) {
      for (int run = patches.firstRun(row); run < patches.firstRun(row + 1); run++) {
        if (gaps.getDouble(patches.patchOf(run)) == OCCUPIED) {
          for (int column = patches.start(run), end = patches.end(run); column < end; column++) {
            occupied.addTarget(column, row);
          }
        }
      }
    }
    return occupied;
  }

  /** Interpolated between the two gaps around rank 1 + (count − 1)/4, as R does by default. */
  private double lowerQuartile(int occupied, int empty) {
    double position = (empty - 1) / 4.0;
    int below = (int) position;
    double low = gapOfRank(occupied + below + 1);
    return position == below
        ? low
        : low + (position - below) * (gapOfRank(occupied + below + 2) - low);
  }

  /** Bisects the bits of a double, as the gaps may be too many to sort in the heap. */
  private double gapOfRank(int rank) {
    long low = 0;
    long high = Double.doubleToLongBits(Double.MAX_VALUE);
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (countWithin(Double.longBitsToDouble(middle)) >= rank) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return Double.longBitsToDouble(low);
  }

  private int countWithin(double gap) {
    return (int) eachPatch().filter(patch -> gaps.getDouble(patch) <= gap).count();
  }

  private IntStream eachPatch() {
    return IntStream.range(0, patches.runs()).filter(run -> patches.patchOf(run) == run);
  }
}
