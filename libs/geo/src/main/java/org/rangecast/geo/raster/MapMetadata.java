package org.rangecast.geo.raster;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.table.CsvOutput;

/** The items in which a map's band carries its style and statistics, as {@code gdalinfo} shows. */
public final class MapMetadata {
  private static final String CLASS = "CLASS_";
  private static final String COLOUR = "COLOUR_";
  private static final String RAMP = "RAMP";
  private static final String RAMP_MIN = "RAMP_MINIMUM";
  private static final String RAMP_MAX = "RAMP_MAXIMUM";
  private static final List<String> STATISTICS =
      List.of(
          "STATISTICS_VALID_CELLS",
          "STATISTICS_MINIMUM",
          "STATISTICS_MAXIMUM",
          "STATISTICS_MEAN",
          "STATISTICS_STDDEV");

  private MapMetadata() {}

  public static Map<String, String> items(MapStyle style) {
    Map<String, String> items = new LinkedHashMap<>();
    for (MapClass each : style.classes()) {
      items.put(CLASS + each.code(), each.label());
      items.put(COLOUR + each.code(), each.colour());
    }
    if (!style.ramp().isEmpty()) {
      items.put(RAMP, String.join(" ", style.ramp()));
    }
    Optional.ofNullable(style.min()).ifPresent(min -> items.put(RAMP_MIN, CsvOutput.number(min)));
    Optional.ofNullable(style.max()).ifPresent(max -> items.put(RAMP_MAX, CsvOutput.number(max)));
    return items;
  }

  /** The items for a band of a grid with this many cells. */
  public static Map<String, String> items(BandStatistics band, long gridCells) {
    Map<String, String> items = new LinkedHashMap<>();
    double[] values = {(double) band.cells(), band.min(), band.max(), band.mean(), band.sd()};
    for (int i = 0; i < values.length && band.cells() > 0; i++) {
      items.put(STATISTICS.get(i), CsvOutput.number(values[i]));
    }
    items.put("STATISTICS_VALID_PERCENT", CsvOutput.number(100.0 * band.cells() / gridCells));
    return items;
  }

  static MapStyle style(Map<String, String> items) {
    Map<Integer, MapClass> classes = new TreeMap<>();
    items.forEach(
        (name, label) -> {
          if (name.matches(CLASS + "-?\\d{1,9}")) {
            int code = Integer.parseInt(name.substring(CLASS.length()));
            classes.put(
                code, new MapClass(code, label, items.getOrDefault(COLOUR + code, "#808080")));
          }
        });
    String ramp = items.get(RAMP);
    return new MapStyle(
        new ArrayList<>(classes.values()),
        ramp == null ? List.of() : List.of(ramp.split(" ")),
        number(items.get(RAMP_MIN)),
        number(items.get(RAMP_MAX)));
  }

  static Optional<BandStatistics> statistics(Map<String, String> items) {
    if (!items.keySet().containsAll(STATISTICS)) {
      return Optional.empty();
    }
    double[] values =
        STATISTICS.stream().map(items::get).mapToDouble(Double::parseDouble).toArray();
    return Optional.of(
        new BandStatistics((long) values[0], values[1], values[2], values[3], values[4]));
  }

  private static @Nullable Double number(@Nullable String text) {
    return text == null ? null : Double.valueOf(text);
  }
}
