package org.rangecast.geo.raster;

/** How a map stores its values. Writers always give doubles, with NaN for no data. */
public enum CellType {
  /** Whole numbers from 0 to 254. */
  BYTE(1, 255),
  /** Whole numbers from 0 to 65,534. */
  UINT16(2, 65_535),
  /** Whole numbers within ±2,147,483,647. */
  INT32(4, Integer.MIN_VALUE),
  FLOAT32(4, Double.NaN),
  FLOAT64(8, Double.NaN);

  private final int bytes;
  private final double noData;

  CellType(int bytes, double noData) {
    this.bytes = bytes;
    this.noData = noData;
  }

  public int bytes() {
    return bytes;
  }

  /** The value that stands for no data in the file. */
  public double noData() {
    return noData;
  }

  public boolean whole() {
    return !Double.isNaN(noData);
  }

  /** Whether this is a whole number that an integer type can store. */
  public boolean holds(double value) {
    double min = this == INT32 ? -Integer.MAX_VALUE : 0;
    double max = this == INT32 ? Integer.MAX_VALUE : noData - 1;
    return value >= min && value <= max && value == (int) value;
  }
}
