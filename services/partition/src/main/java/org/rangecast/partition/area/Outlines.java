package org.rangecast.partition.area;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.rangecast.geo.crs.Transform;
import org.rangecast.geo.vector.VectorLayer;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.study.Length;
import org.rangecast.partition.places.Longitudes;

/**
 * The outlines of calibration areas, as flexsdm's {@code calib_area} draws them, in the layers'
 * coordinates. Records on both sides of 180° give one outline, which reaches past it.
 */
public final class Outlines {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** A long straight edge bends in another projection, so it is first cut into this many pieces. */
  private static final int PIECES = 200;

  private final Crs crs;
  private final double[] x;
  private final double[] y;

  /** Outlines around records whose coordinates are in this system. */
  public Outlines(Crs crs, double[] x, double[] y) {
    this.crs = crs;
    this.x = x;
    this.y = y;
  }

  /** The union of the discs around the records. */
  public Geometry buffer(Length radius) {
    return new Discs(crs, radius.metres()).around(places());
  }

  /** The union of the convex hulls of each group's records, or of all, widened if asked. */
  public Geometry hull(@Nullable List<String> groups, @Nullable Length widening) {
    Coordinate[] places = places();
    Map<String, List<Coordinate>> byGroup = new TreeMap<>();
    for (int i = 0; i < places.length; i++) {
      byGroup
          .computeIfAbsent(groups == null ? "" : groups.get(i), group -> new ArrayList<>())
          .add(places[i]);
    }
    List<Geometry> hulls = new ArrayList<>();
    for (List<Coordinate> members : byGroup.values()) {
      Geometry hull =
          SHAPES.createMultiPointFromCoords(members.toArray(Coordinate[]::new)).convexHull();
      if (widening != null) {
        hulls.add(new Discs(crs, widening.metres()).widen(hull));
      } else if (hull.getDimension() == 2) {
        hulls.add(hull);
      }
    }
    if (hulls.isEmpty()) {
      throw new InputFault(
          "The hull has no area: that takes three records that are not in a line.",
          "Widen it with a buffer, such as {hull: true, buffer: 50km}.");
    }
    return OverlayNGRobust.union(hulls);
  }

  /** The union of those polygons that contain or touch a record. */
  public Geometry mask(VectorLayer file) {
    Crs own = file.crsOr(crs);
    double[] east = x.clone();
    double[] north = y.clone();
    Transform.between(crs, own).apply(east, north);
    List<Coordinate> places = new ArrayList<>();
    for (double turn : turns(own)) {
      for (int i = 0; i < east.length; i++) {
        if (Double.isFinite(east[i])) {
          places.add(new Coordinate(east[i] + turn, north[i]));
        }
      }
    }
    Geometry records = SHAPES.createMultiPointFromCoords(places.toArray(Coordinate[]::new));
    List<Geometry> occupied =
        file.polygons().stream()
            .filter(polygon -> PreparedGeometryFactory.prepare(polygon).intersects(records))
            .toList();
    if (occupied.isEmpty()) {
      throw new InputFault(
          file.source(),
          null,
          "None of its polygons holds a record.",
          "Check that it covers the records, and that it states its coordinate system.");
    }
    return union(file, occupied);
  }

  /** The union of all the file's polygons. */
  public Geometry polygon(VectorLayer file) {
    return union(file, file.polygons());
  }

  /** The amounts by which a longitude may differ and still name the same meridian. */
  static double[] turns(Crs crs) {
    return (crs.geographic()
            ? DoubleStream.of(0, -Longitudes.TURN, Longitudes.TURN)
            : DoubleStream.of(0))
        .toArray();
  }

  private Geometry union(VectorLayer file, List<Geometry> polygons) {
    Transform transform = Transform.between(file.crsOr(crs), crs);
    List<Geometry> converted = new ArrayList<>();
    for (Geometry polygon : polygons) {
      Geometry shape = convert(GeometryFixer.fix(polygon), transform);
      if (!Arrays.stream(shape.getCoordinates()).allMatch(Coordinate::isValid)) {
        throw new InputFault(
            file.source(),
            null,
            "A polygon reaches beyond what the layers' projection can show.",
            "Clip the polygons to the region of the layers.");
      }
      converted.add(GeometryFixer.fix(shape));
    }
    return OverlayNGRobust.union(converted);
  }

  /** A shape in another coordinate system, with its long edges bending as they should. */
  static Geometry convert(Geometry shape, Transform transform) {
    double size = shape.getEnvelopeInternal().getDiameter();
    return transform.isIdentity() || size == 0
        ? shape
        : transform.apply(Densifier.densify(shape, size / PIECES));
  }

  private Coordinate[] places() {
    double[] east = Longitudes.around(x, crs).unwrap(x);
    Coordinate[] places = new Coordinate[x.length];
    Arrays.setAll(places, i -> new Coordinate(east[i], y[i]));
    return places;
  }
}
