package org.rangecast.geo.vector;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.table.CsvOutput;

/** Reads GeoJSON (RFC 7946) a feature at a time, and honours the older {@code crs} member. */
public final class GeoJson {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final Pattern EPSG = Pattern.compile("(?i)EPSG.*?[:/](\\d{4,6})$");
  private static final String REMEDY = "Correct it, or export it again from a GIS.";

  private GeoJson() {}

  static VectorLayer read(InputStream in, String name) throws IOException {
    List<Feature> features = new ArrayList<>();
    ObjectNode root = JSON.createObjectNode();
    try (JsonParser parser = JSON.createParser(in)) {
      parser.nextToken();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        if (parser.nextToken() == JsonToken.START_ARRAY && key.equals("features")) {
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            features.add(feature(JSON.readTree(parser)));
          }
        } else {
          root.set(key, JSON.readTree(parser));
        }
      }
      if (features.isEmpty() && !root.path("type").asText().equals("FeatureCollection")) {
        features.add(root.has("geometry") ? feature(root) : new Feature(geometry(root), Map.of()));
      }
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? null : "line " + e.getLocation().getLineNr();
      throw new InputFault(name, place, "It is not valid JSON.", REMEDY);
    } catch (IllegalArgumentException e) {
      throw new InputFault(
          name,
          "feature " + (features.size() + 1),
          "It is not GeoJSON: " + e.getMessage() + ".",
          REMEDY);
    }
    List<String> fields =
        features.stream().flatMap(f -> f.properties().keySet().stream()).distinct().toList();
    return new VectorLayer(
        name, crs(root.at("/crs/properties/name").asText(), name), fields, features);
  }

  private static Crs crs(String declared, String name) {
    Matcher code = EPSG.matcher(declared);
    if (code.find()) {
      return DeclaredCrs.ofEpsg(Integer.parseInt(code.group(1)));
    } else if (declared.isEmpty() || declared.endsWith("CRS84")) {
      return Crs.WGS84;
    }
    throw new InputFault(
        name, "crs", "Its coordinate system has no EPSG code.", "Export it in WGS 84.");
  }

  private static Feature feature(JsonNode node) {
    Map<String, String> properties = new LinkedHashMap<>();
    for (var property : node.path("properties").properties()) {
      JsonNode value = property.getValue();
      String text =
          value.isFloatingPointNumber()
              ? CsvOutput.number(value.doubleValue())
              : value.isContainerNode() ? value.toString() : value.asText("");
      properties.put(property.getKey(), text);
    }
    JsonNode shape = node.path("geometry");
    return new Feature(shape.isObject() ? geometry(shape) : SHAPES.createPoint(), properties);
  }

  /** The shape of a geometry object; an {@link IllegalArgumentException} if it is none. */
  public static Geometry geometry(JsonNode node) {
    JsonNode coordinates = node.path("coordinates");
    return switch (node.path("type").asText()) {
      case "Point" -> point(coordinates);
      case "LineString" -> line(coordinates);
      case "Polygon" -> polygon(coordinates);
      case "MultiPoint" -> several(coordinates, GeoJson::point);
      case "MultiLineString" -> several(coordinates, GeoJson::line);
      case "MultiPolygon" -> several(coordinates, GeoJson::polygon);
      case "GeometryCollection" -> several(node.path("geometries"), GeoJson::geometry);
      default -> throw new IllegalArgumentException("a geometry has no known type");
    };
  }

  private static Geometry several(JsonNode parts, Function<JsonNode, Geometry> reader) {
    return SHAPES.buildGeometry(parts.valueStream().map(reader).toList());
  }

  private static Geometry point(JsonNode position) {
    return isPosition(position) ? SHAPES.createPoint(coordinate(position)) : SHAPES.createPoint();
  }

  private static Geometry line(JsonNode positions) {
    return SHAPES.createLineString(path(positions).toCoordinateArray());
  }

  private static Geometry polygon(JsonNode rings) {
    List<LinearRing> all = rings.valueStream().map(GeoJson::ring).toList();
    return all.isEmpty()
        ? SHAPES.createPolygon()
        : SHAPES.createPolygon(all.get(0), all.subList(1, all.size()).toArray(LinearRing[]::new));
  }

  private static LinearRing ring(JsonNode positions) {
    CoordinateList path = path(positions);
    path.closeRing();
    return SHAPES.createLinearRing(path.toCoordinateArray());
  }

  private static CoordinateList path(JsonNode positions) {
    var path = new CoordinateList();
    positions.forEach(position -> path.add(coordinate(position), true));
    return path;
  }

  private static boolean isPosition(JsonNode position) {
    return position.path(0).isNumber() && position.path(1).isNumber();
  }

  private static Coordinate coordinate(JsonNode position) {
    if (!isPosition(position)) {
      throw new IllegalArgumentException("a position is not a pair of numbers");
    }
    return new Coordinate(position.get(0).doubleValue(), position.get(1).doubleValue());
  }
}
