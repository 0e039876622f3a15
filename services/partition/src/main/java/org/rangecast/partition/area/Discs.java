package org.rangecast.partition.area;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.rangecast.geo.distance.Ellipsoid;
import org.rangecast.model.grid.Crs;
import org.rangecast.partition.places.Longitudes;
import org.rangecast.partition.places.Surface;

/**
 * Widens shapes by a distance on the ground. A disc is a 40-sided polygon with its corners on the
 * circle, which on longitude and latitude is a geodesic one and may reach past 180°.
 */
final class Discs {
  private static final int CORNERS = 40;
  private static final double LONGEST_STRAIGHT_DEGREES = 0.5;
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private final Crs crs;
  private final double metres;
  private final double mapUnits;

  Discs(Crs crs, double metres) {
    this.crs = crs;
    this.metres = metres;
    this.mapUnits = Surface.of(crs).chord(metres);
  }

  /** The union of the discs around some places. */
  Geometry around(Coordinate[] places) {
    return OverlayNGRobust.union(Arrays.stream(places).distinct().map(this::disc).toList());
  }

  /** All that lies within the distance of a convex shape, which may be a line or a point. */
  Geometry widen(Geometry convex) {
    if (!crs.geographic()) {
      return convex.buffer(mapUnits, CORNERS / 4);
    }
    List<Geometry> parts = new ArrayList<>();
    if (convex.getDimension() == 2) {
      parts.add(convex);
    }
    Coordinate[] outline = Densifier.densify(convex, LONGEST_STRAIGHT_DEGREES).getCoordinates();
    Geometry last = disc(outline[0]);
    for (Coordinate corner : outline) {
      Geometry next = disc(corner);
      parts.add(SHAPES.createGeometryCollection(new Geometry[] {last, next}).convexHull());
      last = next;
    }
    return OverlayNGRobust.union(parts);
  }

  private Geometry disc(Coordinate centre) {
    if (!crs.geographic()) {
      return SHAPES.createPoint(centre).buffer(mapUnits, CORNERS / 4);
    }
    double half = Longitudes.TURN / 2;
    boolean north = Ellipsoid.metres(centre.x, centre.y, centre.x, 90) < metres;
    boolean south = Ellipsoid.metres(centre.x, centre.y, centre.x, -90) < metres;
    if (north && south) {
      return SHAPES.toGeometry(new Envelope(centre.x - half, centre.x + half, -90, 90));
    }
    var nearCentre = new Longitudes(centre.x - half);
    List<Coordinate> ring = new ArrayList<>();
    for (int i = 0; i < CORNERS; i++) {
      double[] corner = Ellipsoid.destination(centre.x, centre.y, i * 360.0 / CORNERS, metres);
      ring.add(new Coordinate(nearCentre.unwrap(corner[0]), corner[1]));
    }
    if (north || south) {
      // A disc over a pole spans every longitude, and is closed along the map's edge.
      double beyondPole = ring.get(north ? 0 : CORNERS / 2).y;
      ring.sort(Comparator.comparingDouble(corner -> corner.x));
      ring.add(new Coordinate(centre.x + half, beyondPole));
      ring.add(new Coordinate(centre.x + half, north ? 90 : -90));
      ring.add(new Coordinate(centre.x - half, north ? 90 : -90));
      ring.add(new Coordinate(centre.x - half, beyondPole));
    }
    ring.add(ring.get(0));
    Geometry disc = SHAPES.createPolygon(ring.toArray(Coordinate[]::new));
    return north || south ? GeometryFixer.fix(disc) : disc;
  }
}
