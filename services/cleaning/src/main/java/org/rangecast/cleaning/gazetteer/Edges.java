package org.rangecast.cleaning.gazetteer;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.rangecast.geo.distance.Ellipsoid;

/**
 * Tells whether a point is near the edges of some polygons, along the WGS 84 ellipsoid. Edges are
 * cut into pieces of at most a degree, along each of which the distance has one minimum.
 */
final class Edges {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final double MOST_METRES_PER_DEGREE = 111_700;
  private static final double PRECISION_METRES = 0.01;

  private final STRtree pieces = new STRtree();

  Edges(List<Geometry> polygons) {
    for (Geometry polygon : polygons) {
      for (Object ring : LinearComponentExtracter.getLines(polygon)) {
        Coordinate[] corners = ((Geometry) ring).getCoordinates();
        for (int i = 1; i < corners.length; i++) {
          add(new LineSegment(corners[i - 1], corners[i]));
        }
      }
    }
    pieces.build();
  }

  boolean reach(double x, double y, double metres) {
    for (double turned : new double[] {x, x - 360, x + 360}) {
      var box = new Envelope(turned, turned, y, y);
      box.expandBy(Ellipsoid.longitudeReach(y, metres), Ellipsoid.latitudeReach(metres));
      for (Object piece : pieces.query(box)) {
        if (reaches((LineSegment) piece, x, y, metres)) {
          return true;
        }
      }
    }
    return false;
  }

  private void add(LineSegment edge) {
    int count = (int) Math.ceil(edge.getLength());
    for (int i = 0; i < count; i++) {
      var piece =
          count == 1
              ? edge
              : new LineSegment(
                  edge.pointAlong((double) i / count), edge.pointAlong((i + 1.0) / count));
      pieces.insert(new Envelope(piece.p0, piece.p1), piece);
    }
  }

  /** A golden-section search, which stops once the part that is left is too short to matter. */
  private static boolean reaches(LineSegment piece, double x, double y, double metres) {
    double length = piece.getLength() * MOST_METRES_PER_DEGREE;
    double from = 0;
    double to = 1;
    while (true) {
      double early = to - GOLDEN * (to - from);
      double late = from + GOLDEN * (to - from);
      double atEarly = distance(piece.pointAlong(early), x, y);
      double atLate = distance(piece.pointAlong(late), x, y);
      double gap = Math.min(atEarly, atLate) - metres;
      double left = (to - from) * length;
      if (gap <= 0 || gap > left || left < PRECISION_METRES) {
        return gap <= 0;
      } else if (atEarly < atLate) {
        to = late;
      } else {
        from = early;
      }
    }
  }

  private static double distance(Coordinate point, double x, double y) {
    return Ellipsoid.metres(x, y, point.x, point.y);
  }
}
