package org.rangecast.geo.crs;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;

/** Converts coordinates from one system to another. Any thread may use it. */
public final class Transform {
  private static final int MOST_CACHED = 256;
  private static final Transform IDENTITY = new Transform(null, false);
  private static final Map<List<Crs>, Transform> KNOWN = new ConcurrentHashMap<>();

  private final @Nullable MathTransform operation;
  private final boolean fromDegrees;

  private Transform(@Nullable MathTransform operation, boolean fromDegrees) {
    this.operation = operation;
    this.fromDegrees = fromDegrees;
  }

  /** The conversion between two systems. A datum shift that is not known is left out. */
  public static Transform between(Crs from, Crs to) {
    if (from.equals(to)) {
      return IDENTITY;
    }
    if (KNOWN.size() > MOST_CACHED) {
      KNOWN.clear();
    }
    return KNOWN.computeIfAbsent(List.of(from, to), pair -> Finder.find(from, to));
  }

  public boolean isIdentity() {
    return operation == null;
  }

  /** Converts points in place. Both coordinates become NaN where a point has no image. */
  public void apply(double[] x, double[] y) {
    if (operation != null) {
      Finder.apply(operation, fromDegrees, x, y);
    }
  }

  /** A copy of a shape with its vertices converted. */
  public Geometry apply(Geometry shape) {
    Geometry copy = shape.copy();
    copy.apply(
        new CoordinateSequenceFilter() {
          @Override
          public void filter(CoordinateSequence vertices, int i) {
            double[] x = {vertices.getX(i)};
            double[] y = {vertices.getY(i)};
            apply(x, y);
            vertices.setOrdinate(i, CoordinateSequence.X, x[0]);
            vertices.setOrdinate(i, CoordinateSequence.Y, y[0]);
          }

          @Override
          public boolean isDone() {
            return false;
          }

          @Override
          public boolean isGeometryChanged() {
            return true;
          }
        });
    return copy;
  }

  /** The calls to GeoTools, kept apart so that the identity loads none of it. */
  private static final class Finder {
    static Transform find(Crs from, Crs to) {
      try {
        MathTransform operation =
            CRS.findMathTransform(
                GeoToolsCrs.decode(from.definition()), GeoToolsCrs.decode(to.definition()), true);
        return operation.isIdentity() ? IDENTITY : new Transform(operation, from.geographic());
      } catch (FactoryException | IllegalArgumentException e) {
        throw new InputFault(
            "Coordinates cannot be converted from %s to %s: %s"
                .formatted(
                    CoordinateSystems.label(from), CoordinateSystems.label(to), e.getMessage()),
            "Bring the inputs into one coordinate system, for example with gdalwarp or ogr2ogr.");
      }
    }

    static void apply(MathTransform operation, boolean fromDegrees, double[] x, double[] y) {
      double[] point = new double[2];
      for (int i = 0; i < x.length; i++) {
        point[0] = fromDegrees && Math.abs(x[i]) > 180 ? Math.IEEEremainder(x[i], 360) : x[i];
        point[1] = y[i];
        boolean converted = (!fromDegrees || Math.abs(y[i]) <= 90) && convert(operation, point);
        x[i] = converted ? point[0] : Double.NaN;
        y[i] = converted ? point[1] : Double.NaN;
      }
    }

    private static boolean convert(MathTransform operation, double[] point) {
      if (!Double.isFinite(point[0] + point[1])) {
        return false;
      }
      try {
        operation.transform(point, 0, point, 0, 1);
        return Double.isFinite(point[0] + point[1]);
      } catch (TransformException outsideTheProjection) {
        return false;
      }
    }
  }
}
