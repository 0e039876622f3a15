package org.rangecast.geo.vector;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Reads the shapes of an ESRI Shapefile (ESRI Shapefile Technical Description, 1998) in 2D. */
final class Shapefile {
  static final List<String> SIDECARS = List.of("dbf", "prj", "cpg");

  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final int HEADER_BYTES = 100;
  private static final int BOX_BYTES = 32;
  private static final int POINT_BYTES = 16;

  private Shapefile() {}

  /** Reads the .shp file's content, with that of its sidecars by their extensions. */
  static VectorLayer read(String name, byte[] shp, Map<String, byte[]> sidecars)
      throws IOException {
    byte[] dbf = sidecars.get("dbf");
    DbaseTable table = dbf == null ? null : new DbaseTable(dbf, sidecars.get("cpg"));
    ByteBuffer file = ByteBuffer.wrap(shp).position(HEADER_BYTES);
    List<Feature> features = new ArrayList<>();
    for (int index = 0; file.remaining() >= 2 * Integer.BYTES; index++) {
      int bytes = 2 * file.getInt(file.position() + Integer.BYTES);
      int start = file.position() + 2 * Integer.BYTES;
      if (bytes < 0 || bytes > file.limit() - start) {
        throw new IOException("shape " + (index + 1) + " is cut short");
      }
      Geometry shape = shape(file.slice(start, bytes).order(ByteOrder.LITTLE_ENDIAN));
      file.position(start + bytes);
      if (table == null || !table.deleted(index)) {
        features.add(new Feature(shape, table == null ? Map.of() : table.row(index)));
      }
    }
    byte[] prj = sidecars.get("prj");
    return new VectorLayer(
        name,
        prj == null ? null : DeclaredCrs.ofWkt(new String(prj, StandardCharsets.UTF_8)),
        table == null ? List.of() : table.names(),
        features);
  }

  private static Geometry shape(ByteBuffer record) throws IOException {
    int type = record.getInt();
    return switch (type) {
      case 0 -> SHAPES.createPoint();
      case 1, 11, 21 -> SHAPES.createPoint(points(record, 1)[0]);
      case 8, 18, 28 -> {
        record.position(record.position() + BOX_BYTES);
        yield SHAPES.createMultiPointFromCoords(points(record, record.getInt()));
      }
      case 3, 13, 23 ->
          SHAPES.buildGeometry(parts(record).stream().map(SHAPES::createLineString).toList());
      case 5, 15, 25 -> polygons(parts(record).stream().map(SHAPES::createLinearRing).toList());
      default -> throw new IOException("shape type " + type + " is not supported");
    };
  }

  private static List<Coordinate[]> parts(ByteBuffer record) throws IOException {
    record.position(record.position() + BOX_BYTES);
    int count = record.getInt();
    int total = record.getInt();
    List<Integer> starts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      starts.add(record.getInt());
    }
    starts.add(total);
    List<Coordinate[]> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parts.add(points(record, starts.get(i + 1) - starts.get(i)));
    }
    return parts;
  }

  private static Coordinate[] points(ByteBuffer record, int count) throws IOException {
    if (count < 0 || count > record.remaining() / POINT_BYTES) {
      throw new IOException("a shape has fewer points than it says");
    }
    var points = new Coordinate[count];
    for (int i = 0; i < count; i++) {
      points[i] = new Coordinate(record.getDouble(), record.getDouble());
    }
    return points;
  }

  /** Clockwise rings are shells. Any other is a hole in the smallest shell around it, if any. */
  private static Geometry polygons(List<LinearRing> rings) {
    List<LinearRing> shells = new ArrayList<>();
    List<LinearRing> others = new ArrayList<>();
    rings.forEach(
        ring -> (Orientation.isCCWArea(ring.getCoordinates()) ? others : shells).add(ring));
    shells.sort(Comparator.comparingDouble(ring -> Area.ofRing(ring.getCoordinates())));
    List<Geometry> polygons = new ArrayList<>();
    for (LinearRing shell : shells) {
      List<LinearRing> holes = others.stream().filter(ring -> surrounds(shell, ring)).toList();
      others.removeAll(holes);
      polygons.add(SHAPES.createPolygon(shell, holes.toArray(LinearRing[]::new)));
    }
    others.forEach(ring -> polygons.add(SHAPES.createPolygon(ring)));
    return SHAPES.buildGeometry(polygons);
  }

  private static boolean surrounds(LinearRing shell, LinearRing ring) {
    return shell.getEnvelopeInternal().covers(ring.getEnvelopeInternal())
        && PointLocation.isInRing(ring.getCoordinateN(0), shell.getCoordinates());
  }
}
