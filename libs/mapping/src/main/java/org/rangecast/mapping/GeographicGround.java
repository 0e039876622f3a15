package org.rangecast.mapping;

import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;

/** Cells between meridians and parallels, whose area has a closed form (Snyder 1987, 3-12). */
final class GeographicGround implements Ground {
  private final int width;
  private final double[] km2;
  private final double[][] latitudes;
  private final double[][] longitudes;

  GeographicGround(Grid grid, Window tile) {
    width = tile.width();
    km2 = new double[tile.height()];
    latitudes = new double[tile.height()][];
    longitudes = new double[width][];
    for (int row = 0; row < km2.length; row++) {
      double latitude = grid.centreY(tile.row() + row);
      double half = grid.cellHeight() / 2;
      double band = fromEquator(latitude + half) - fromEquator(latitude - half);
      km2[row] = band * Math.toRadians(grid.cellWidth());
      latitudes[row] = cosineAndSine(latitude);
    }
    for (int column = 0; column < width; column++) {
      longitudes[column] = cosineAndSine(grid.centreX(tile.column() + column));
    }
  }

  @Override
  public void addTo(double[] sums, int cell) {
    int row = cell / width;
    double[] longitude = longitudes[cell - row * width];
    double ring = km2[row] * latitudes[row][0];
    sums[0] += km2[row];
    sums[1] += ring * longitude[0];
    sums[2] += ring * longitude[1];
    sums[3] += km2[row] * latitudes[row][1];
  }

  /** The km² between the equator and a latitude, per radian of longitude. */
  private static double fromEquator(double latitude) {
    double sine = StrictMath.sin(Math.toRadians(Math.max(-90, Math.min(90, latitude))));
    double e = Math.sqrt(ECCENTRICITY_SQUARED);
    double q =
        sine / (1 - ECCENTRICITY_SQUARED * sine * sine)
            + StrictMath.log((1 + e * sine) / (1 - e * sine)) / (2 * e);
    return RADIUS_KM * RADIUS_KM * (1 - ECCENTRICITY_SQUARED) * q / 2;
  }

  private static double[] cosineAndSine(double degrees) {
    double radians = Math.toRadians(degrees);
    return new double[] {StrictMath.cos(radians), StrictMath.sin(radians)};
  }
}
