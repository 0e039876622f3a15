package org.rangecast.geo.vector;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;

/**
 * The features of a vector file, in its own coordinates.
 *
 * @param source the file's name, for messages
 * @param crs null if the file does not say
 * @param fields the names of the attributes, in the file's order
 */
public record VectorLayer(
    String source, @Nullable Crs crs, List<String> fields, List<Feature> features) {

  public Crs crsOr(Crs fallback) {
    return crs == null ? fallback : crs;
  }

  /** The geometries that are not empty. */
  public List<Geometry> geometries() {
    return features.stream().map(Feature::geometry).filter(shape -> !shape.isEmpty()).toList();
  }

  /** The geometries that have an area. It is a fault in the file if there is none. */
  public List<Geometry> polygons() {
    List<Geometry> polygons = geometries().stream().filter(g -> g.getDimension() == 2).toList();
    if (polygons.isEmpty()) {
      throw new InputFault(
          source, null, "It holds no polygon.", "Give outlines, not points or lines.");
    }
    return polygons;
  }
}
