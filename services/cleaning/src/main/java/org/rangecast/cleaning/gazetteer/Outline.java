package org.rangecast.cleaning.gazetteer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * An area made of polygons whose edges are straight in longitude and latitude. They may overlap,
 * and may run past 180°. A point on an edge is inside. Safe for use by several threads.
 */
public final class Outline {
  private final List<Geometry> polygons = new ArrayList<>();
  private final STRtree index = new STRtree();
  private final Envelope extent = new Envelope();
  private @Nullable Edges edges;

  public Outline(List<Geometry> shapes) {
    shapes.forEach(shape -> PolygonExtracter.getPolygons(shape, polygons));
    for (Geometry polygon : polygons) {
      index.insert(polygon.getEnvelopeInternal(), new IndexedPointInAreaLocator(polygon));
      extent.expandToInclude(polygon.getEnvelopeInternal());
    }
    index.build();
  }

  /** Whether a point is inside, or at most {@code marginMetres} from an edge on the ellipsoid. */
  public boolean covers(double x, double y, double marginMetres) {
    return inside(x, y)
        || inside(x + 360, y)
        || inside(x - 360, y)
        || (marginMetres > 0 && edges().reach(x, y, marginMetres));
  }

  private boolean inside(double x, double y) {
    if (!extent.covers(x, y)) {
      return false;
    }
    var point = new Coordinate(x, y);
    for (Object polygon : index.query(new Envelope(point))) {
      if (((IndexedPointInAreaLocator) polygon).locate(point) != Location.EXTERIOR) {
        return true;
      }
    }
    return false;
  }

  private synchronized Edges edges() {
    if (edges == null) {
      edges = new Edges(polygons);
    }
    return edges;
  }
}
