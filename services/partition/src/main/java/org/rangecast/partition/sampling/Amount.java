package org.rangecast.partition.sampling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.partition.folds.Zones;
import org.rangecast.partition.places.Sites;

/**
 * How many cells to draw: a count, or else a number for each presence.
 *
 * @param within whether each spatial fold gets cells in proportion to its presences
 */
public record Amount(@Nullable Integer count, double perPresence, Within within) {
  private static final int MOST_CELLS = 1_000_000;

  /** Where the amount is counted. */
  public enum Within {
    AREA,
    FOLD
  }

  /** The quotas for some records, whose spatial folds these zones are, if they have any. */
  public CellDraw.Quotas quotas(Sites records, @Nullable Zones zones) {
    int[] presences = records.rowsOf(SampleKind.PRESENCE);
    long total = count != null ? count : Math.max(1, Math.round(perPresence * presences.length));
    if (total > MOST_CELLS) {
      throw new InputFault(
          "That asks for %d cells, but at most %d can be drawn.".formatted(total, MOST_CELLS),
          "Lower per_presence, or give a count.");
    }
    if (zones == null || within == Within.AREA) {
      return CellDraw.Quotas.anywhere((int) total);
    }
    int[] counts = new int[zones.count()];
    Arrays.stream(presences).forEach(row -> counts[zones.folds()[row] - 1]++);
    long before = 0;
    for (int fold = 0; fold < counts.length; fold++) {
      long through = before + counts[fold];
      counts[fold] = (int) (total * through / presences.length - total * before / presences.length);
      before = through;
    }
    return new CellDraw.Quotas(counts, zones.map());
  }

  static void requireAtMostOne(@Nullable Integer count, @Nullable Double perPresence) {
    if (count != null && perPresence != null) {
      throw new IllegalArgumentException("Give a count or per_presence, not both.");
    }
  }
}
