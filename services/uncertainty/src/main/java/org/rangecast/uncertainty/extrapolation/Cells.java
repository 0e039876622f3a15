package org.rangecast.uncertainty.extrapolation;

import java.util.Arrays;
import org.rangecast.model.sample.Predictors;

/**
 * The environments of one tile's cells. Variables are in the {@link Reference}'s order.
 *
 * @param outside how many continuous variables are out of range; NaN where any is missing
 */
record Cells(double[][] continuous, double[][] categories, double[] outside, double[] suitability) {
  static Cells of(
      Predictors values, Training.Names names, Reference reference, double[] suitability) {
    double[][] continuous = values.select(names.continuous()).columns();
    double[][] categories = values.select(names.categorical()).columns();
    double[] outside = new double[values.rows()];
    if (continuous.length > 0) {
      outside = reference.ranges().countOutside(continuous);
    } else {
      Arrays.setAll(outside, cell -> values.complete(cell) ? 0 : Double.NaN);
    }
    return new Cells(continuous, categories, outside, suitability);
  }

  int count() {
    return outside.length;
  }

  /** A map that is 0 where the cell has every continuous variable, and NaN elsewhere. */
  double[] blank() {
    double[] blank = new double[outside.length];
    for (int cell = 0; cell < blank.length; cell++) {
      blank[cell] = outside[cell] * 0;
    }
    return blank;
  }
}
