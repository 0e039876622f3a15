package org.rangecast.geo.raster.format;

import java.util.regex.Pattern;

/** Numbers as raster headers spell them. */
final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");

  private Numbers() {}

  static boolean isNumber(String text) {
    return DECIMAL.matcher(text.strip()).matches();
  }

  /**
   * The number, with a point or a comma; NaN for anything else, such as {@code nan} or {@code inf}.
   */
  static double parse(String text) {
    return isNumber(text) ? Double.parseDouble(text.strip().replace(',', '.')) : Double.NaN;
  }
}
