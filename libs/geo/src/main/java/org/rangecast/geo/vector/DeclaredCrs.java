package org.rangecast.geo.vector;

import java.util.Locale;
import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.model.grid.Crs;

/** The coordinate system that a vector file declares, without a look-up where none is needed. */
final class DeclaredCrs {
  private DeclaredCrs() {}

  static Crs ofWkt(String wkt) {
    String text = wkt.replace("\uFEFF", "").strip();
    String upper = text.toUpperCase(Locale.ROOT);
    boolean geographic = upper.startsWith("GEOGC");
    boolean wgs84 = upper.matches("(?s)GEOGC\\w+\\[\"(GCS_)?WGS[ _]?(19)?84\".*");
    return wgs84 ? Crs.WGS84 : new Crs(text, geographic);
  }

  static Crs ofEpsg(int code) {
    return CoordinateSystems.parse("EPSG:" + code);
  }
}
