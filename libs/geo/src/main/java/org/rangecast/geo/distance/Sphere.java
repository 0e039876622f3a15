package org.rangecast.geo.distance;

/**
 * Great-circle distances, in the unit of the radius. x is longitude and y latitude, in degrees.
 * {@link StrictMath} makes them the same on every machine.
 */
public record Sphere(double radius) {
  /** The haversine distance, 2r asin √(sin²(Δφ/2) + cos φ₁ cos φ₂ sin²(Δλ/2)). */
  public double distance(double x1, double y1, double x2, double y2) {
    double north = StrictMath.sin(Math.toRadians(y2 - y1) / 2);
    double east = StrictMath.sin(Math.toRadians(x2 - x1) / 2);
    double cosines = StrictMath.cos(Math.toRadians(y1)) * StrictMath.cos(Math.toRadians(y2));
    return arcOfChord(2 * Math.sqrt(north * north + cosines * east * east));
  }

  /** The point on the unit sphere. Straight distances between such points rank as arcs do. */
  public static double[] unitVector(double x, double y) {
    double longitude = Math.toRadians(x);
    double latitude = Math.toRadians(y);
    double ring = StrictMath.cos(latitude);
    return new double[] {
      ring * StrictMath.cos(longitude), ring * StrictMath.sin(longitude), StrictMath.sin(latitude)
    };
  }

  /** The distance between two points whose unit vectors are {@code chord} apart. */
  public double arcOfChord(double chord) {
    return 2 * radius * StrictMath.asin(Math.min(1, chord / 2));
  }

  /** How far apart the unit vectors of two points are, given their distance. */
  public double chordOfArc(double distance) {
    return 2 * StrictMath.sin(Math.min(Math.PI, distance / radius) / 2);
  }
}
