package org.rangecast.geo.crs;

import java.util.Optional;
import org.rangecast.model.grid.Crs;

/** Respells what GDAL and ArcGIS write, where GeoTools knows the projection by other words. */
final class WktDialects {
  private static final String BEHRMANN =
      "PROJECTION[\"Cylindrical_Equal_Area\"],PARAMETER[\"standard_parallel_1\",30]";

  private WktDialects() {}

  /** The text for a code that GeoTools cannot build by itself: the global EASE-Grid 2.0. */
  static Optional<String> standIn(String code) {
    return code.equals("EPSG:6933")
        ? Optional.of(
            "PROJCS[\"EASE-Grid 2.0 Global\",%s,%s,UNIT[\"metre\",1]]"
                .formatted(CoordinateSystems.wkt(Crs.WGS84), BEHRMANN))
        : Optional.empty();
  }

  /** The same system, without its axes: coordinates are always east first here. */
  static String forGeoTools(String wkt) {
    String text =
        wkt.replaceAll("(?i),\\s*(AXIS|EXTENSION)\\s*\\[[^]]*]", "")
            .replaceAll("(?i),\\s*PARAMETER\\[\"false_(easting|northing)\",\\s*0(\\.0*)?]", "")
            .replace("PROJECTION[\"Equal_Earth\"]", "PROJECTION[\"Equal Earth\"]")
            .replace("PROJECTION[\"Behrmann\"]", BEHRMANN)
            .replace("PROJECTION[\"Equirectangular\"]", "PROJECTION[\"Equidistant_Cylindrical\"]");
    if (text.contains("\"Polar_Stereographic\"")
        && !text.matches("(?s).*\"latitude_of_origin\",\\s*-?90(\\.0*)?].*")) {
      // GDAL gives the latitude of true scale in the place of the pole's.
      return text.replace("Polar_Stereographic\"]", "Polar Stereographic (variant B)\"]")
          .replace("latitude_of_origin", "standard_parallel_1")
          .replaceAll(",\\s*PARAMETER\\[\"scale_factor\"[^]]*]", "");
    }
    return text.matches("(?s).*PROJECTION\\[\"(Sinusoidal|Robinson)\"].*")
        ? text.replace("longitude_of_center", "central_meridian")
        : text;
  }
}
