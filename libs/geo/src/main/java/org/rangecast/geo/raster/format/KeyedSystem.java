package org.rangecast.geo.raster.format;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.table.CsvOutput;

/**
 * Spells a system that GeoTIFF keys give by its parameters as well-known text that GDAL reads back
 * unchanged. GeoTools' own translation drops some standard parallels and units, which would put the
 * maps in the wrong place, so it is left with only what is not covered here.
 *
 * @param keys the numbers of each key (OGC 19-008r4, annex C)
 */
record KeyedSystem(Map<Integer, double[]> keys) {
  private static final int DATUM = 2050;
  private static final int ANGULAR_UNIT = 2054;
  private static final int SEMI_MAJOR_AXIS = 2057;
  private static final int SEMI_MINOR_AXIS = 2058;
  private static final int INVERSE_FLATTENING = 2059;
  private static final int PRIME_MERIDIAN = 2061;
  private static final int TO_WGS84 = 2062;
  private static final int METHOD = 3075;
  private static final int LINEAR_UNIT = 3076;
  private static final int DEGREE = 9102;
  private static final int METRE = 9001;
  private static final int WGS84_DATUM = 6326;
  private static final int MERCATOR = 7;

  /** A parameter's name in the text, its default, and the keys that may hold it. */
  private record Parameter(String name, double otherwise, List<Integer> keys) {}

  private record Method(String name, List<Parameter> parameters) {
    Method(String name, Parameter... parameters) {
      this(name, List.of(parameters));
    }
  }

  private static final List<Integer> LATITUDES = List.of(3081, 3085, 3089);
  private static final List<Integer> LONGITUDES = List.of(3080, 3084, 3088, 3095);
  private static final Parameter ORIGIN = new Parameter("latitude_of_origin", 0, LATITUDES);
  private static final Parameter MERIDIAN = new Parameter("central_meridian", 0, LONGITUDES);
  private static final Parameter LATITUDE = new Parameter("latitude_of_center", 0, LATITUDES);
  private static final Parameter LONGITUDE = new Parameter("longitude_of_center", 0, LONGITUDES);
  private static final Parameter PARALLEL_1 =
      new Parameter("standard_parallel_1", 0, List.of(3078));
  private static final Parameter PARALLEL_2 =
      new Parameter("standard_parallel_2", 0, List.of(3079));
  private static final Parameter SCALE = new Parameter("scale_factor", 1, List.of(3092, 3093));
  private static final List<Parameter> FALSE_ORIGIN =
      List.of(
          new Parameter("false_easting", 0, List.of(3082, 3086, 3090)),
          new Parameter("false_northing", 0, List.of(3083, 3087, 3091)));

  private static final Method SECANT_MERCATOR = new Method("Mercator_2SP", PARALLEL_1, MERIDIAN);
  private static final Map<Integer, Method> METHODS =
      Map.ofEntries(
          Map.entry(1, new Method("Transverse_Mercator", ORIGIN, MERIDIAN, SCALE)),
          Map.entry(MERCATOR, new Method("Mercator_1SP", MERIDIAN, SCALE)),
          Map.entry(
              8,
              new Method("Lambert_Conformal_Conic_2SP", ORIGIN, MERIDIAN, PARALLEL_1, PARALLEL_2)),
          Map.entry(9, new Method("Lambert_Conformal_Conic_1SP", ORIGIN, MERIDIAN, SCALE)),
          Map.entry(10, new Method("Lambert_Azimuthal_Equal_Area", LATITUDE, LONGITUDE)),
          Map.entry(
              11,
              new Method("Albers_Conic_Equal_Area", LATITUDE, LONGITUDE, PARALLEL_1, PARALLEL_2)),
          Map.entry(12, new Method("Azimuthal_Equidistant", LATITUDE, LONGITUDE)),
          Map.entry(
              13, new Method("Equidistant_Conic", LATITUDE, LONGITUDE, PARALLEL_1, PARALLEL_2)),
          Map.entry(15, new Method("Polar_Stereographic", ORIGIN, MERIDIAN, SCALE)),
          Map.entry(16, new Method("Oblique_Stereographic", ORIGIN, MERIDIAN, SCALE)),
          Map.entry(17, new Method("Equirectangular", PARALLEL_1, ORIGIN, MERIDIAN)),
          Map.entry(18, new Method("Cassini_Soldner", ORIGIN, MERIDIAN)),
          Map.entry(22, new Method("Polyconic", ORIGIN, MERIDIAN)),
          Map.entry(23, new Method("Robinson", LONGITUDE)),
          Map.entry(24, new Method("Sinusoidal", LONGITUDE)),
          Map.entry(28, new Method("Cylindrical_Equal_Area", PARALLEL_1, MERIDIAN)));

  private static final Map<Integer, String> UNITS =
      Map.ofEntries(
          Map.entry(METRE, "UNIT[\"metre\",1]"),
          Map.entry(9002, "UNIT[\"foot\",0.3048]"),
          Map.entry(9003, "UNIT[\"US survey foot\",0.304800609601219]"),
          Map.entry(9036, "UNIT[\"kilometre\",1000]"));

  /** The projected system, if its method, units and datum are among those covered. */
  Optional<String> projected() {
    int code = code(METHOD, 0);
    Method method =
        code == MERCATOR && first(PARALLEL_1.keys).isPresent()
            ? SECANT_MERCATOR
            : METHODS.get(code);
    String unit = UNITS.get(code(LINEAR_UNIT, METRE));
    if (method == null || unit == null) {
      return Optional.empty();
    }
    return geographic()
        .map(
            base ->
                "PROJCS[\"unknown\",%s,PROJECTION[\"%s\"],%s,%s,%s]"
                    .formatted(
                        base, method.name, spell(method.parameters), spell(FALSE_ORIGIN), unit));
  }

  /** The geographic system, if it counts degrees from Greenwich. */
  Optional<String> geographic() {
    int system = code(GeoKeys.GEOGRAPHIC_SYSTEM, GeoKeys.USER_DEFINED);
    if (code(ANGULAR_UNIT, DEGREE) != DEGREE || first(List.of(PRIME_MERIDIAN)).orElse(0.0) != 0) {
      return Optional.empty();
    } else if (system != GeoKeys.USER_DEFINED) {
      return Optional.of(CoordinateSystems.wkt(new Crs("EPSG:" + system, true)));
    } else if (code(DATUM, 0) == WGS84_DATUM) {
      return Optional.of(CoordinateSystems.wkt(Crs.WGS84));
    } else if (code(DATUM, GeoKeys.USER_DEFINED) != GeoKeys.USER_DEFINED) {
      return Optional.empty();
    }
    return first(List.of(SEMI_MAJOR_AXIS)).map(this::customGeographic);
  }

  private String customGeographic(double major) {
    double minor = first(List.of(SEMI_MINOR_AXIS)).orElse(major);
    double inverseFlattening =
        first(List.of(INVERSE_FLATTENING)).orElse(minor == major ? 0 : major / (major - minor));
    double[] shift = keys.get(TO_WGS84);
    String toWgs84 =
        shift == null
            ? ""
            : Arrays.stream(Arrays.copyOf(shift, 7))
                .mapToObj(CsvOutput::number)
                .collect(Collectors.joining(",", ",TOWGS84[", "]"));
    return ("GEOGCS[\"unknown\",DATUM[\"unknown\",SPHEROID[\"unknown\",%s,%s]%s],"
            + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]]")
        .formatted(CsvOutput.number(major), CsvOutput.number(inverseFlattening), toWgs84);
  }

  private String spell(List<Parameter> parameters) {
    return parameters.stream()
        .map(
            each ->
                "PARAMETER[\"%s\",%s]"
                    .formatted(
                        each.name, CsvOutput.number(first(each.keys).orElse(each.otherwise))))
        .collect(Collectors.joining(","));
  }

  /** The code that a key holds. */
  int code(int key, int otherwise) {
    return first(List.of(key)).map(Double::intValue).orElse(otherwise);
  }

  private Optional<Double> first(List<Integer> candidates) {
    return candidates.stream()
        .map(keys::get)
        .filter(Objects::nonNull)
        .findFirst()
        .map(values -> values[0]);
  }
}
