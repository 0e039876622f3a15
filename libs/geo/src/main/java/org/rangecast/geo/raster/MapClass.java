package org.rangecast.geo.raster;

/**
 * One class of a map's legend.
 *
 * @param colour as {@code #rrggbb}
 */
public record MapClass(int code, String label, String colour) {
  public MapClass {
    MapStyle.checkColour(colour);
  }

  /** The colour as {@code 0xRRGGBB}. */
  public int rgb() {
    return Integer.parseInt(colour.substring(1), 16);
  }
}
