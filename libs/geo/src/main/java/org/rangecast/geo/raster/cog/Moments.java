package org.rangecast.geo.raster.cog;

import java.nio.ByteBuffer;
import org.rangecast.geo.raster.BandStatistics;

/** The sums over a band's cells from which its statistics follow. */
record Moments(long cells, double min, double max, double sum, double squares) {
  static final int BYTES = 5 * Long.BYTES;
  static final Moments NONE =
      new Moments(0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, 0);

  static Moments of(double[] values) {
    long cells = 0;
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    double sum = 0;
    double squares = 0;
    for (double value : values) {
      if (Math.abs(value) <= Double.MAX_VALUE) {
        cells++;
        sum += value;
        squares += value * value;
        if (value < min) {
          min = value;
        }
        if (value > max) {
          max = value;
        }
      }
    }
    return new Moments(cells, min, max, sum, squares);
  }

  static Moments read(ByteBuffer in) {
    return new Moments(
        in.getLong(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble());
  }

  void write(ByteBuffer out) {
    out.putLong(cells).putDouble(min).putDouble(max).putDouble(sum).putDouble(squares);
  }

  Moments plus(Moments other) {
    return new Moments(
        cells + other.cells,
        Math.min(min, other.min),
        Math.max(max, other.max),
        sum + other.sum,
        squares + other.squares);
  }

  BandStatistics statistics() {
    double mean = sum / cells;
    return new BandStatistics(
        cells, min, max, mean, Math.sqrt(Math.max(0, squares / cells - mean * mean)));
  }
}
