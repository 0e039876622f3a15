package org.rangecast.gateway.stac;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.rangecast.model.artifact.Json;

/** Boxes of west, south, east and north. One that crosses 180° is cut in two there. */
final class Shapes {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private Shapes() {}

  static Geometry of(List<Double> box) {
    return SHAPES.buildGeometry(parts(box).stream().map(SHAPES::toGeometry).toList());
  }

  static ObjectNode geoJson(List<Double> box) {
    List<double[][][]> polygons = parts(box).stream().map(Shapes::rings).toList();
    return Json.MAPPER
        .createObjectNode()
        .put("type", polygons.size() == 1 ? "Polygon" : "MultiPolygon")
        .set(
            "coordinates",
            Json.MAPPER.valueToTree(polygons.size() == 1 ? polygons.get(0) : polygons));
  }

  private static double[][][] rings(Envelope box) {
    return new double[][][] {
      {
        {box.getMinX(), box.getMinY()},
        {box.getMaxX(), box.getMinY()},
        {box.getMaxX(), box.getMaxY()},
        {box.getMinX(), box.getMaxY()},
        {box.getMinX(), box.getMinY()}
      }
    };
  }

  private static List<Envelope> parts(List<Double> box) {
    return box.get(0) <= box.get(2)
        ? List.of(new Envelope(box.get(0), box.get(2), box.get(1), box.get(3)))
        : List.of(
            new Envelope(box.get(0), 180, box.get(1), box.get(3)),
            new Envelope(-180, box.get(2), box.get(1), box.get(3)));
  }
}
