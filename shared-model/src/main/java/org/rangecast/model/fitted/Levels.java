package org.rangecast.model.fitted;

import java.util.Arrays;
import java.util.List;
import org.rangecast.model.sample.Predictors;

/**
 * The levels of a category for which a model predicts. It gives any other level a suitability of 0.
 *
 * @param codes in rising order
 */
public record Levels(String variable, double[] codes) {
  /** The position of a code, or a negative number if it is not among the levels. */
  public int indexOf(double code) {
    return Arrays.binarySearch(codes, code + 0.0);
  }

  /** Sets the value of each row that has an unknown level, in place, and returns the values. */
  static double[] replaceUnknown(
      List<Levels> known, Predictors predictors, double[] values, double replacement) {
    for (Levels levels : known) {
      double[] column = predictors.column(levels.variable());
      for (int i = 0; i < values.length; i++) {
        if (levels.indexOf(column[i]) < 0) {
          values[i] = replacement;
        }
      }
    }
    return values;
  }
}
