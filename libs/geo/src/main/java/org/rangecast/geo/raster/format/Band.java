package org.rangecast.geo.raster.format;

import java.util.Map;

/**
 * What a file says about one band.
 *
 * @param name empty if it has none
 * @param noData the stored number that means no data; NaN if there is none
 * @param items its other metadata
 */
public record Band(
    String name, double noData, double scale, double offset, Map<String, String> items) {

  /** Turns stored numbers into values, in place. */
  void interpret(double[] numbers, SampleType type) {
    double missing = type == SampleType.FLOAT32 ? (float) noData : noData;
    if (!Double.isNaN(missing)) {
      for (int i = 0; i < numbers.length; i++) {
        if (numbers[i] == missing) {
          numbers[i] = Double.NaN;
        }
      }
    }
    if (scale != 1 || offset != 0) {
      // A float keeps all that 16 bits can say, and 153 × 0.1 then equals a float file's 15.3.
      boolean narrow = type.bytes() <= 2;
      for (int i = 0; i < numbers.length; i++) {
        double value = numbers[i] * scale + offset;
        numbers[i] = narrow ? (float) value : value;
      }
    }
  }
}
