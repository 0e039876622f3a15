package org.rangecast.mapping;

/**
 * Some cells' true area, and the area-weighted sum (x, y, z) of their upward unit vectors. Its
 * direction is their centre, which is thus right across the 180th meridian and the poles.
 */
public record Area(long cells, double km2, double x, double y, double z) {
  public static final Area NONE = new Area(0, 0, 0, 0, 0);

  public Area plus(Area other) {
    return new Area(cells + other.cells, km2 + other.km2, x + other.x, y + other.y, z + other.z);
  }

  /** Degrees east of the centre, from −180 to 180; NaN without cells. */
  public double longitude() {
    return placed() ? Math.toDegrees(StrictMath.atan2(y, x)) : Double.NaN;
  }

  /** Degrees north of the centre; NaN without cells. */
  public double latitude() {
    return placed() ? Math.toDegrees(StrictMath.atan2(z, StrictMath.hypot(x, y))) : Double.NaN;
  }

  private boolean placed() {
    return x != 0 || y != 0 || z != 0;
  }
}
