package org.rangecast.geo.vector;

import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/**
 * A shape and its attributes.
 *
 * @param geometry empty if the feature has none
 * @param properties the attributes as text
 */
public record Feature(Geometry geometry, Map<String, String> properties) {
  /** An attribute's text; empty if it has no value. */
  public String text(String field) {
    return properties.getOrDefault(field, "");
  }
}
