package org.rangecast.geo.crs;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.measure.quantity.Length;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.wkt.Formattable;
import org.rangecast.model.grid.Crs;
import si.uom.SI;

/** Hands definitions to GeoTools. Only work in other systems than WGS 84 loads this class. */
final class GeoToolsCrs {
  private static final int MOST_CACHED = 256;
  private static final Map<String, SingleCRS> DECODED = new ConcurrentHashMap<>();

  private GeoToolsCrs() {}

  /** The horizontal system of an EPSG code, with east first, or of WKT. */
  static CoordinateReferenceSystem decode(String definition) {
    if (definition.equals(Crs.WGS84.definition())) {
      return DefaultGeographicCRS.WGS84;
    }
    if (DECODED.size() > MOST_CACHED) {
      DECODED.clear();
    }
    return DECODED.computeIfAbsent(definition, GeoToolsCrs::lookUp);
  }

  static boolean isGeographic(String definition) {
    return decode(definition) instanceof GeographicCRS;
  }

  static double metresPerUnit(String definition) {
    return metresPerUnit(decode(definition));
  }

  static double metresPerUnit(CoordinateReferenceSystem system) {
    return system
        .getCoordinateSystem()
        .getAxis(0)
        .getUnit()
        .asType(Length.class)
        .getConverterTo(SI.METRE)
        .convert(1.0);
  }

  static String wkt(String definition) {
    return definition.contains("[") ? definition : wkt(decode(definition));
  }

  static String wkt(CoordinateReferenceSystem system) {
    return ((Formattable) system).toWKT(Formattable.SINGLE_LINE, false);
  }

  private static SingleCRS lookUp(String definition) {
    boolean code = definition.matches("EPSG:\\d+");
    String shown = definition.length() > 60 ? definition.substring(0, 60) + "…" : definition;
    try {
      Optional<String> wkt = code ? WktDialects.standIn(definition) : Optional.of(definition);
      SingleCRS horizontal =
          CRS.getHorizontalCRS(
              wkt.isPresent()
                  ? CRS.parseWKT(WktDialects.forGeoTools(wkt.get()))
                  : CRS.decode(definition, true));
      if (horizontal == null) {
        throw new IllegalArgumentException(shown + " is not a system of map coordinates.");
      }
      return horizontal;
    } catch (FactoryException | IllegalStateException e) {
      throw new IllegalArgumentException(
          code
              ? shown + " is not a known coordinate system."
              : "\"%s\" is neither an EPSG code, such as EPSG:3310, nor WKT 1 of a known projection."
                  .formatted(shown),
          e);
    }
  }
}
