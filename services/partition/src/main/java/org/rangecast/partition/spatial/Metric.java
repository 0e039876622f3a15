package org.rangecast.partition.spatial;

import java.util.function.DoubleBinaryOperator;
import org.rangecast.geo.distance.Ellipsoid;
import org.rangecast.geo.distance.Sphere;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.partition.places.PlaceIndex;
import org.rangecast.partition.places.Surface;

/** Ways to measure the distance to the nearest presence. */
public enum Metric {
  /** Haversine metres on longitude and latitude, otherwise Euclidean. */
  GROUND,
  /** Metres along the WGS 84 ellipsoid. */
  ELLIPSOID,
  /** In the coordinates as they are, as are the next two. */
  EUCLIDEAN,
  MANHATTAN,
  /** The larger of the two differences. */
  CHEBYSHEV;

  /** The sphere of fuzzySim's distances. */
  private static final Sphere EQUATORIAL = new Sphere(6_378_137);

  /** Gives the distance from x and y to the nearest of some places. */
  DoubleBinaryOperator toNearest(double[] xs, double[] ys, Crs crs) {
    if (this == ELLIPSOID && !crs.geographic()) {
      throw new InputFault(
          "Distances on the ellipsoid need longitudes and latitudes.", "Use metric: ground.");
    }
    boolean round = crs.geographic() && (this == GROUND || this == ELLIPSOID);
    Surface surface = round ? new Surface.Globe(EQUATORIAL) : new Surface.Plane(1);
    var index = new PlaceIndex(surface.points(xs, ys));
    return (x, y) -> {
      double[] point = surface.point(x, y);
      double chord = index.nearestChord(point);
      if (this == GROUND || this == EUCLIDEAN) {
        return surface.metres(chord);
      }
      // The nearest by this metric is at most so much farther, in a straight line, than the
      // nearest.
      double slack = this == ELLIPSOID ? 1.02 : 1.42;
      double[] least = {Double.POSITIVE_INFINITY};
      index.forEachWithin(
          point, slack * chord, i -> least[0] = Math.min(least[0], between(x, y, xs[i], ys[i])));
      return least[0];
    };
  }

  private double between(double x1, double y1, double x2, double y2) {
    if (this == ELLIPSOID) {
      return Ellipsoid.metres(x1, y1, x2, y2);
    }
    double across = Math.abs(x1 - x2);
    double up = Math.abs(y1 - y2);
    return this == MANHATTAN ? across + up : Math.max(across, up);
  }
}
