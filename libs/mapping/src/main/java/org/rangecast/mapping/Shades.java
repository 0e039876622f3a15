package org.rangecast.mapping;

import java.util.List;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.model.consensus.MapScale;

/** The colours that several kinds of map share. All can be told apart with colour blindness. */
public final class Shades {
  /** For cells where there is nothing to remark on. */
  public static final String NEUTRAL = "#e6e6e6";

  /** For amounts of doubt, from none to the map's greatest. */
  public static final MapStyle DOUBT =
      MapStyle.ramp(List.of("#fff7ec", "#fdbb84", "#e34a33", "#7f0000"), 0.0, null);

  private Shades() {}

  /** Suitability, over the whole of a scale that has limits and otherwise over the map's values. */
  public static MapStyle suitability(MapScale scale) {
    return switch (scale) {
      case CLOGLOG, LOGISTIC -> MapStyle.ramp(MapStyle.VIRIDIS, 0.0, 1.0);
      case CUMULATIVE -> MapStyle.ramp(MapStyle.VIRIDIS, 0.0, 100.0);
      default -> MapStyle.ramp(MapStyle.VIRIDIS, null, null);
    };
  }

  /** A tint of a {@code #rrggbb} colour: pale for a share near 0, the colour itself for 1. */
  public static String tint(String colour, double share) {
    double strength = 0.2 + 0.8 * share;
    var tinted = new StringBuilder("#");
    for (int at = 1; at < 7; at += 2) {
      int channel = Integer.parseInt(colour.substring(at, at + 2), 16);
      tinted.append("%02x".formatted(Math.round(255 - strength * (255 - channel))));
    }
    return tinted.toString();
  }
}
