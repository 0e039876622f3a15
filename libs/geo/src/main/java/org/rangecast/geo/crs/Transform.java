package org.rangecast.geo.crs;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.IdentityTransform;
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
        CoordinateReferenceSystem source = GeoToolsCrs.decode(from.definition());
        CoordinateReferenceSystem target = GeoToolsCrs.decode(to.definition());
        if (CRS.equalsIgnoreMetadata(source, target)) {
          return IDENTITY;
        }
        MathTransform operation =
            ConcatenatedTransform.create(
                ConcatenatedTransform.create(
                    projection(source).inverse(), datumShift(base(source), base(target))),
                projection(target));
        return operation.isIdentity() ? IDENTITY : new Transform(operation, from.geographic());
      } catch (FactoryException | TransformException | IllegalArgumentException e) {
        throw new InputFault(
            "Coordinates cannot be converted from %s to %s: %s"
                .formatted(
                    CoordinateSystems.label(from), CoordinateSystems.label(to), e.getMessage()),
            "Bring the inputs into one coordinate system, for example with gdalwarp or ogr2ogr.");
      }
    }

    /**
     * Where no shift is known, latitude and longitude stay as they are, as in PROJ. GeoTools would
     * adjust them for the ellipsoid, which moves a place on MODIS' sphere by up to 20 km.
     */
    private static MathTransform datumShift(
        CoordinateReferenceSystem from, CoordinateReferenceSystem to) throws FactoryException {
      return plainDegrees(from) && plainDegrees(to) && !(hasShift(from) || hasShift(to))
          ? IdentityTransform.create(2)
          : CRS.findMathTransform(from, to, true);
    }

    private static boolean hasShift(CoordinateReferenceSystem system) {
      return ((SingleCRS) system).getDatum() instanceof DefaultGeodeticDatum datum
          && Arrays.stream(datum.getBursaWolfParameters()).anyMatch(shift -> !shift.isIdentity());
    }

    private static boolean plainDegrees(CoordinateReferenceSystem system) {
      return system instanceof GeographicCRS geographic
          && geographic.getDatum().getPrimeMeridian().getGreenwichLongitude() == 0
          && CRS.getAxisOrder(system) == CRS.AxisOrder.EAST_NORTH
          && Math.abs(system.getCoordinateSystem().getAxis(0).getMaximumValue() - 180) < 1e-6;
    }

    private static CoordinateReferenceSystem base(CoordinateReferenceSystem system) {
      return system instanceof ProjectedCRS projected ? projected.getBaseCRS() : system;
    }

    private static MathTransform projection(CoordinateReferenceSystem system) {
      return system instanceof ProjectedCRS projected
          ? EqualAreaProjection.of(projected)
              .orElse(projected.getConversionFromBase().getMathTransform())
          : IdentityTransform.create(2);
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
