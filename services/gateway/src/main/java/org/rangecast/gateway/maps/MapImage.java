package org.rangecast.gateway.maps;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.rangecast.model.artifact.Json;

/**
 * A map's values on a grid of longitude and latitude, for the browser to colour.
 *
 * @param values in row order from the north-west; NaN for no data
 * @param reduced whether the file has finer cells than these
 */
record MapImage(Bounds bounds, int width, int height, double[] values, boolean reduced) {
  /** Finer than any colour ramp, and coarse enough to compress well. */
  private static final int STEPS = 1000;

  private static final int MOST_LEVELS = 65_534;

  record Header(
      double west,
      double south,
      double east,
      double north,
      int width,
      int height,
      double min,
      double max,
      double step,
      boolean reduced) {}

  /**
   * The length of a JSON {@link Header} in four bytes, the header, and two bytes a cell, all little
   * endian. Level 0 is no data, and level n stands for min + (n − 1) · step. Whole numbers, such as
   * classes, are exact.
   */
  byte[] encode() {
    Header header = header();
    byte[] json = Json.bytes(header);
    var out = ByteBuffer.allocate(Integer.BYTES + json.length + Short.BYTES * values.length);
    out.order(ByteOrder.LITTLE_ENDIAN).putInt(json.length).put(json);
    for (double value : values) {
      long level = Double.isFinite(value) ? 1 + Math.round((value - header.min) / header.step) : 0;
      out.putShort((short) level);
    }
    return out.array();
  }

  private Header header() {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    boolean whole = true;
    for (double value : values) {
      if (Double.isFinite(value)) {
        min = Math.min(min, value);
        max = Math.max(max, value);
        whole &= value == Math.rint(value);
      }
    }
    if (min > max) {
      min = 0;
      max = 0;
    }
    double step = min == max || (whole && max - min < MOST_LEVELS) ? 1 : (max - min) / STEPS;
    return new Header(
        bounds.west(),
        bounds.south(),
        bounds.east(),
        bounds.north(),
        width,
        height,
        min,
        max,
        step,
        reduced);
  }
}
