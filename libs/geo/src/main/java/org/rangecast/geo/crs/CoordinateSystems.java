package org.rangecast.geo.crs;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rangecast.model.grid.Crs;

/**
 * Reads and compares coordinate systems. WGS 84 is recognised by its spelling, because the first
 * look-up in GeoTools' EPSG database takes seconds.
 */
public final class CoordinateSystems {
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?:\\+init=|urn:ogc:def:crs:)?(?:EPSG\\s*:(?:[\\d.]*:)?\\s*)?(\\d{4,6})");
  private static final Pattern WGS84_NAME =
      Pattern.compile("(?i)WGS[ _]?(19)?84|(urn:ogc:def:crs:)?(OGC:([\\d.]*:)?)?CRS:?84");
  private static final Pattern WGS84_WKT =
      Pattern.compile(
          "(?is)GEO(GCS|GCRS|DCRS)\\s*\\[\\s*\"[^\"]*\"\\s*,\\s*(DATUM|ENSEMBLE)\\s*\\[\\s*"
              + "\"(D_)?(WGS|World[ _]Geodetic[ _]System)[ _]?(19)?84( ensemble)?\""
              + ".*PRIMEM\\s*\\[\\s*\"Greenwich\".*\"degree.*");
  private static final Pattern OWN_CODE =
      Pattern.compile(
          "(?i)(?:AUTHORITY|ID)\\s*\\[\\s*\"EPSG\"\\s*,\\s*\"?(\\d{4,5})\"?\\s*]\\s*]$");
  private static final Pattern WKT_NAME = Pattern.compile("\\w+\\s*\\[\\s*\"([^\"]*)\"");

  /** The bases of most custom projections, which thus need no look-up. */
  private static final Map<String, String> COMMON_WKT =
      Map.of(
          "EPSG:4326",
          "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
              + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],"
              + "AUTHORITY[\"EPSG\",\"4326\"]]",
          "EPSG:4269",
          "GEOGCS[\"NAD83\",DATUM[\"North_American_Datum_1983\","
              + "SPHEROID[\"GRS 1980\",6378137,298.257222101]],"
              + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],"
              + "AUTHORITY[\"EPSG\",\"4269\"]]");

  private CoordinateSystems() {}

  /**
   * The system that an EPSG code or well-known text (WKT) describes.
   *
   * @throws IllegalArgumentException with a sentence for the user, if it is neither
   */
  public static Crs parse(String written) {
    String text = written.replace("\uFEFF", "").strip();
    if (WGS84_NAME.matcher(text).matches() || WGS84_WKT.matcher(text).matches()) {
      return Crs.WGS84;
    }
    Matcher code = CODE.matcher(text);
    Matcher ownCode = OWN_CODE.matcher(text);
    String definition =
        code.matches()
            ? "EPSG:" + code.group(1)
            : ownCode.find() ? "EPSG:" + ownCode.group(1) : text;
    return definition.equals(Crs.WGS84.definition())
        ? Crs.WGS84
        : new Crs(definition, GeoToolsCrs.isGeographic(definition));
  }

  /** Whether a place has the same coordinates in both, however they are spelt. */
  public static boolean same(Crs a, Crs b) {
    return a.equals(b)
        || (a.geographic() == b.geographic() && Transform.between(a, b).isIdentity());
  }

  /** The length of a projected system's unit. */
  public static double metresPerUnit(Crs crs) {
    if (crs.geographic()) {
      throw new IllegalArgumentException("Degrees have no fixed length");
    }
    return GeoToolsCrs.metresPerUnit(crs.definition());
  }

  /** The system as well-known text, version 1, on one line. */
  public static String wkt(Crs crs) {
    String common = COMMON_WKT.get(crs.definition());
    return common != null ? common : GeoToolsCrs.wkt(crs.definition());
  }

  public static OptionalInt epsgCode(Crs crs) {
    Matcher code = CODE.matcher(crs.definition());
    return code.matches() ? OptionalInt.of(Integer.parseInt(code.group(1))) : OptionalInt.empty();
  }

  /** A short name for messages: the code, or else the name that the WKT gives. */
  public static String label(Crs crs) {
    Matcher name = WKT_NAME.matcher(crs.definition());
    if (!name.lookingAt()) {
      return crs.definition();
    }
    return Optional.of(name.group(1))
        .filter(text -> !text.toLowerCase(Locale.ROOT).matches("unknown|unnamed|"))
        .orElse(crs.geographic() ? "a custom geographic system" : "a custom projection");
  }
}
