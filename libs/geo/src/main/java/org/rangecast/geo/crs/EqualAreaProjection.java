package org.rangecast.geo.crs;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.geotools.api.parameter.ParameterNotFoundException;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.operation.transform.AbstractMathTransform;

/**
 * The cylindrical equal-area projection (Behrmann, EASE-Grid; Snyder 1987, chapter 10) and Equal
 * Earth (Šavrič, Patterson and Jenny 2019), on the ellipsoid. Both are common in macroecology, and
 * GeoTools' versions put places kilometres away from where PROJ does.
 */
final class EqualAreaProjection extends AbstractMathTransform {
  /** The coefficients of θ, θ³, θ⁷ and θ⁹ in Equal Earth's y. */
  private static final double[] A = {1.340264, -0.081106, 0.000893, 0.003796};

  private static final double SINE_60 = Math.sqrt(3) / 2;
  private static final int ITERATIONS = 12;

  private final ProjectedCRS system;
  private final boolean cylindrical;
  private final boolean backwards;
  private final double eccentricity;
  private final double meridian;
  private final double falseEasting;
  private final double falseNorthing;

  /** The radius of the sphere with the ellipsoid's area, in the system's units. */
  private final double radius;

  /** The length of a radian along the standard parallel, as a share of that radius. */
  private final double parallel;

  private EqualAreaProjection(ProjectedCRS system, boolean cylindrical, boolean backwards) {
    this.system = system;
    this.cylindrical = cylindrical;
    this.backwards = backwards;
    Ellipsoid ellipsoid = system.getDatum().getEllipsoid();
    double axes = ellipsoid.getSemiMinorAxis() / ellipsoid.getSemiMajorAxis();
    this.eccentricity = Math.sqrt(1 - axes * axes);
    ParameterValueGroup parameters = system.getConversionFromBase().getParameterValues();
    this.meridian = value(parameters, "central_meridian");
    this.falseEasting = value(parameters, "false_easting");
    this.falseNorthing = value(parameters, "false_northing");
    double shrink = Math.sqrt(area(1) / 2);
    this.radius = ellipsoid.getSemiMajorAxis() * shrink / GeoToolsCrs.metresPerUnit(system);
    double standard = Math.toRadians(value(parameters, "standard_parallel_1"));
    double lift = eccentricity * Math.sin(standard);
    this.parallel = Math.cos(standard) / Math.sqrt(1 - lift * lift) / shrink;
  }

  /** The conversion from degrees, if the system has one of these projections. */
  static Optional<MathTransform> of(ProjectedCRS system) {
    String method =
        system.getConversionFromBase().getMethod().getName().getCode().toLowerCase(Locale.ROOT);
    boolean cylindrical = method.matches(".*cylindrical.equal.area");
    return cylindrical || method.matches("equal.?(earth|area)")
        ? Optional.of(new EqualAreaProjection(system, cylindrical, false))
        : Optional.empty();
  }

  @Override
  public int getSourceDimensions() {
    return 2;
  }

  @Override
  public int getTargetDimensions() {
    return 2;
  }

  @Override
  public MathTransform inverse() {
    return new EqualAreaProjection(system, cylindrical, !backwards);
  }

  @Override
  public void transform(double[] in, int from, double[] out, int to, int points) {
    for (int i = 0; i < 2 * points; i += 2) {
      double[] point =
          backwards
              ? unproject(in[from + i], in[from + i + 1])
              : project(in[from + i], in[from + i + 1]);
      System.arraycopy(point, 0, out, to + i, 2);
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof EqualAreaProjection that
        && system.equals(that.system)
        && backwards == that.backwards;
  }

  @Override
  public int hashCode() {
    return Objects.hash(system, backwards);
  }

  private double[] project(double longitude, double latitude) {
    double east = Math.toRadians(Math.IEEEremainder(longitude - meridian, 360));
    double share = area(Math.sin(Math.toRadians(latitude))) / area(1);
    double theta = Math.asin(SINE_60 * share);
    return new double[] {
      falseEasting + radius * east * (cylindrical ? parallel : width(theta)),
      falseNorthing + radius * (cylindrical ? share / parallel : height(theta))
    };
  }

  private double[] unproject(double easting, double northing) {
    double y = (northing - falseNorthing) / radius;
    double theta = y;
    for (int i = 0; i < ITERATIONS && !cylindrical; i++) {
      theta -= (height(theta) - y) / slope(theta);
    }
    double share = cylindrical ? y * parallel : Math.sin(theta) / SINE_60;
    double east =
        Math.toDegrees((easting - falseEasting) / radius / (cylindrical ? parallel : width(theta)));
    // The area grows almost in step with the sine, so each round gains two digits.
    double sine = share;
    for (int i = 0; i < ITERATIONS / 2; i++) {
      sine += share - area(sine) / area(1);
    }
    return Math.abs(east) > 180 + 1e-6 || Math.abs(share) > 1 + 1e-9
        ? new double[] {Double.NaN, Double.NaN}
        : new double[] {
          Math.IEEEremainder(east + meridian, 360),
          Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, sine))))
        };
  }

  /** Snyder's q, in proportion to the area between the equator and the latitude with this sine. */
  private double area(double sine) {
    double e = eccentricity;
    return e == 0
        ? 2 * sine
        : (1 - e * e)
            * (sine / (1 - e * e * sine * sine)
                + Math.log((1 + e * sine) / (1 - e * sine)) / (2 * e));
  }

  private static double height(double theta) {
    double square = theta * theta;
    return theta * (A[0] + A[1] * square + square * square * square * (A[2] + A[3] * square));
  }

  private static double slope(double theta) {
    double square = theta * theta;
    return A[0] + 3 * A[1] * square + square * square * square * (7 * A[2] + 9 * A[3] * square);
  }

  private static double width(double theta) {
    return Math.cos(theta) / (SINE_60 * slope(theta));
  }

  private static double value(ParameterValueGroup parameters, String name) {
    try {
      return parameters.parameter(name).doubleValue();
    } catch (ParameterNotFoundException absent) {
      return 0;
    }
  }
}
