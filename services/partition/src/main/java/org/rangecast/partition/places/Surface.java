package org.rangecast.partition.places;

import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.geo.distance.Sphere;
import org.rangecast.model.grid.Crs;

/**
 * The ground on which distances are measured. A place is a point in three dimensions, so that the
 * straight line between two, their chord, ranks as their distance does, across 180° too.
 */
public sealed interface Surface {
  /** The earth's mean radius in metres, as enmSdmX has it. */
  double MEAN_RADIUS = 6_371_010;

  /** Stands for the coordinates of a table that states no system and cannot be in degrees. */
  Crs UNKNOWN_PLANE = new Crs("", false);

  /** A sphere of the earth's mean radius for longitude and latitude, otherwise a plane. */
  static Surface of(Crs crs) {
    return crs.geographic()
        ? new Globe(new Sphere(MEAN_RADIUS))
        : new Plane(crs.equals(UNKNOWN_PLANE) ? 1 : CoordinateSystems.metresPerUnit(crs));
  }

  double[] point(double x, double y);

  /** The point that stands for the mean of some points, given their sum. */
  double[] centre(double[] sum, int count);

  double chord(double metres);

  double metres(double chord);

  default double[][] points(double[] x, double[] y) {
    double[][] points = new double[x.length][];
    for (int i = 0; i < points.length; i++) {
      points[i] = point(x[i], y[i]);
    }
    return points;
  }

  default double metres(double[] one, double[] other) {
    return metres(Math.sqrt(squaredChord(one, other)));
  }

  static double squaredChord(double[] one, double[] other) {
    double a = one[0] - other[0];
    double b = one[1] - other[1];
    double c = one[2] - other[2];
    return a * a + b * b + c * c;
  }

  /** Great circles on a sphere whose radius is in metres. */
  record Globe(Sphere sphere) implements Surface {
    @Override
    public double[] point(double x, double y) {
      return Sphere.unitVector(x, y);
    }

    @Override
    public double[] centre(double[] sum, int count) {
      double length = Math.max(Double.MIN_NORMAL, Math.sqrt(squaredChord(sum, new double[3])));
      return new double[] {sum[0] / length, sum[1] / length, sum[2] / length};
    }

    @Override
    public double chord(double metres) {
      return sphere.chordOfArc(metres);
    }

    @Override
    public double metres(double chord) {
      return sphere.arcOfChord(chord);
    }
  }

  /** Straight lines on a projected map. */
  record Plane(double metresPerUnit) implements Surface {
    @Override
    public double[] point(double x, double y) {
      return new double[] {x, y, 0};
    }

    @Override
    public double[] centre(double[] sum, int count) {
      return new double[] {sum[0] / count, sum[1] / count, 0};
    }

    @Override
    public double chord(double metres) {
      return metres / metresPerUnit;
    }

    @Override
    public double metres(double chord) {
      return chord * metresPerUnit;
    }
  }
}
