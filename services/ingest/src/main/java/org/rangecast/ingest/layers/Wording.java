package org.rangecast.ingest.layers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.model.grid.Grid;

/** Short phrases for messages about layers. */
final class Wording {
  private static final int MOST_LISTED = 3;

  private Wording() {}

  /** The first few names, and how many more there are. */
  static String some(List<String> names) {
    return names.size() <= MOST_LISTED + 1
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_LISTED))
            + " and "
            + (names.size() - MOST_LISTED)
            + " more";
  }

  static String number(double value) {
    return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
  }

  static String extent(Grid grid) {
    return "x from %s to %s and y from %s to %s in %s"
        .formatted(
            number(grid.west()),
            number(grid.east()),
            number(grid.south()),
            number(grid.north()),
            CoordinateSystems.label(grid.crs()));
  }

  static String cells(Grid grid) {
    return "%d × %d cells of %s × %s in %s"
        .formatted(
            grid.columns(),
            grid.rows(),
            number(grid.cellWidth()),
            number(grid.cellHeight()),
            CoordinateSystems.label(grid.crs()));
  }
}
