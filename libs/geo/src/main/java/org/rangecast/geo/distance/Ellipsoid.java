package org.rangecast.geo.distance;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/**
 * Geodesics on the WGS 84 ellipsoid, by GeographicLib (Karney 2013, Algorithms for geodesics). x is
 * longitude and y latitude, in degrees.
 */
public final class Ellipsoid {
  /** A little less than the shortest degree of latitude, which is at the equator. */
  private static final double LEAST_METRES_PER_DEGREE = 110_570;

  private Ellipsoid() {}

  /** The length of the shortest path between two points. */
  public static double metres(double x1, double y1, double x2, double y2) {
    return Geodesic.WGS84.Inverse(y1, x1, y2, x2, GeodesicMask.DISTANCE).s12;
  }

  /** The x and y reached from a point, at an azimuth in degrees clockwise from north. */
  public static double[] destination(double x, double y, double azimuth, double metres) {
    GeodesicData end = Geodesic.WGS84.Direct(y, x, azimuth, metres);
    return new double[] {end.lon2, end.lat2};
  }

  /** Degrees of latitude that no path of this length exceeds. */
  public static double latitudeReach(double metres) {
    return metres / LEAST_METRES_PER_DEGREE;
  }

  /** Degrees of longitude that no path of this length from latitude y exceeds; 180 by a pole. */
  public static double longitudeReach(double y, double metres) {
    double furthest = Math.abs(y) + latitudeReach(metres);
    return furthest >= 90
        ? 180
        : Math.min(180, latitudeReach(metres) / StrictMath.cos(Math.toRadians(furthest)));
  }
}
