package org.rangecast.geo.raster;

import java.util.Optional;
import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;

/** How the cells of one grid relate to those of another. */
public enum Alignment {
  /** The grids are the same. */
  SAME,
  /** The cells coincide but the extents differ, so values are copied. */
  SHIFTED,
  /** The cells differ within one coordinate system. */
  RESAMPLED,
  /** The coordinate systems differ. */
  REPROJECTED;

  /** Edges this close, in cells, coincide: headers often round the cell size. */
  private static final double TOLERANCE = 0.01;

  public static Alignment of(Grid source, Grid target) {
    if (!CoordinateSystems.same(source.crs(), target.crs())) {
      return REPROJECTED;
    }
    return placeOf(target, source)
        .map(
            place ->
                place.equals(new Window(0, 0, source.columns(), source.rows())) ? SAME : SHIFTED)
        .orElse(RESAMPLED);
  }

  /** The target as a window of the source, if their cells coincide. */
  static Optional<Window> placeOf(Grid target, Grid source) {
    double west = (target.west() - source.west()) / source.cellWidth();
    double east = (target.east() - source.west()) / source.cellWidth();
    double north = (source.north() - target.north()) / source.cellHeight();
    double south = (source.north() - target.south()) / source.cellHeight();
    return coincide(west, east, target.columns()) && coincide(north, south, target.rows())
        ? Optional.of(
            new Window(
                (int) Math.rint(west), (int) Math.rint(north), target.columns(), target.rows()))
        : Optional.empty();
  }

  private static boolean coincide(double start, double end, int cells) {
    return Math.abs(start) < 1e9
        && Math.abs(start - Math.rint(start)) <= TOLERANCE
        && Math.abs(end - Math.rint(start) - cells) <= TOLERANCE;
  }
}
