package org.rangecast.partition.places;

import java.util.Arrays;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;

/**
 * A way to write longitudes that keeps some places together, even on both sides of 180°.
 *
 * @param west where the one turn of longitudes starts; NaN leaves projected coordinates alone
 */
public record Longitudes(double west) {
  public static final double TURN = 360;
  private static final Longitudes PROJECTED = new Longitudes(Double.NaN);

  /** Cuts the globe in the middle of the widest gap between the places. */
  public static Longitudes around(double[] x, Crs crs) {
    if (!crs.geographic() || x.length == 0) {
      return PROJECTED;
    }
    double[] sorted = Arrays.stream(x).map(new Longitudes(-TURN / 2)::unwrap).sorted().toArray();
    double widest = sorted[0] + TURN - sorted[sorted.length - 1];
    double west = sorted[0] - widest / 2;
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] - sorted[i - 1] > widest) {
        widest = sorted[i] - sorted[i - 1];
        west = sorted[i] - widest / 2;
      }
    }
    return new Longitudes(west);
  }

  /** The longitude as a grid writes it, if it lies on the grid a whole turn away. */
  public static double onto(Grid grid, double x) {
    if (!grid.crs().geographic()) {
      return x;
    }
    double turned = x < grid.west() ? x + TURN : x > grid.east() ? x - TURN : x;
    return turned >= grid.west() && turned <= grid.east() ? turned : x;
  }

  public double unwrap(double x) {
    return Double.isNaN(west) ? x : x - TURN * Math.floor((x - west) / TURN);
  }

  public double[] unwrap(double[] x) {
    return Arrays.stream(x).map(this::unwrap).toArray();
  }
}
