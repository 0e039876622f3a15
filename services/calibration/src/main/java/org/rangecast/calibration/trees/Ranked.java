package org.rangecast.calibration.trees;

import java.util.Arrays;
import org.rangecast.calibration.algorithm.Categories;
import org.rangecast.calibration.algorithm.Contrast;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.model.sample.Variable;

/**
 * One predictor as trees need it: only the order of its values matters.
 *
 * @param values the different ones, in rising order
 * @param rank each row's position among the values
 */
record Ranked(String name, boolean categorical, double[] values, int[] rank) {
  static Ranked[] of(Contrast rows) {
    return rows.predictors().variables().stream().map(v -> of(v, rows)).toArray(Ranked[]::new);
  }

  private static Ranked of(Variable variable, Contrast rows) {
    double[] x = rows.predictors().column(variable.name());
    double[] values = variable.categorical() ? rows.levels(variable).codes() : Columns.distinct(x);
    return new Ranked(
        variable.name(), variable.categorical(), values, Categories.positions(values, x));
  }

  /** For each rank, and one past the last, how many rows have a lower one. */
  int[] rowsBelow() {
    int[] below = new int[values.length + 1];
    Arrays.stream(rank).forEach(r -> below[r + 1]++);
    for (int r = 0; r < values.length; r++) {
      below[r + 1] += below[r];
    }
    return below;
  }

  /**
   * The point midway between the values of two ranks. It is rounded to about a thousandth of their
   * distance, which keeps a stored forest small.
   */
  double cutBetween(int lowerRank, int upperRank) {
    double lower = values[lowerRank];
    double upper = values[upperRank];
    double middle = lower / 2 + upper / 2;
    double scale = 1;
    while (scale * (upper - lower) < 500 && scale < 1e15) {
      scale *= 10;
    }
    double rounded = Math.rint(middle * scale) / scale + 0.0;
    if (rounded >= lower && rounded < upper) {
      return rounded;
    }
    return middle < upper ? middle : lower;
  }
}
