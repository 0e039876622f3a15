package org.rangecast.geo.raster;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a map is meant to be drawn: by classes, by a ramp, or with neither.
 *
 * @param ramp colours as {@code #rrggbb}, evenly spaced from {@code min} to {@code max}
 * @param min where the ramp starts; null for the map's least value
 * @param max where the ramp ends; null for the map's greatest value
 */
public record MapStyle(
    List<MapClass> classes, List<String> ramp, @Nullable Double min, @Nullable Double max) {

  public static final MapStyle PLAIN = new MapStyle(List.of(), List.of(), null, null);

  /** The viridis ramp of Smith and van der Walt (CC0), which colour-blind readers can follow. */
  public static final List<String> VIRIDIS =
      List.of(
          "#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30",
          "#fde725");

  public MapStyle {
    ramp.forEach(MapStyle::checkColour);
  }

  public static MapStyle classes(List<MapClass> classes) {
    return new MapStyle(classes, List.of(), null, null);
  }

  public static MapStyle ramp(List<String> colours, @Nullable Double min, @Nullable Double max) {
    return new MapStyle(List.of(), colours, min, max);
  }

  static void checkColour(String colour) {
    if (!colour.matches("#\\p{XDigit}{6}")) {
      throw new IllegalArgumentException("\"" + colour + "\" is not a colour such as #1b7837.");
    }
  }
}
