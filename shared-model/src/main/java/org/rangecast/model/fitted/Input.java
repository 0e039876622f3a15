package org.rangecast.model.fitted;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.sample.Predictors;

/**
 * One number that a model reads from a row: (x − centre) · scale, where x is the variable's value
 * or, if a level is given, 1 for that level and 0 for the others.
 */
public record Input(String variable, @Nullable Double level, double centre, double scale) {
  /** Its value in each row. */
  public double[] values(Predictors predictors) {
    double[] x = predictors.column(variable);
    double[] values = new double[x.length];
    if (level == null) {
      for (int i = 0; i < x.length; i++) {
        values[i] = (x[i] - centre) * scale;
      }
    } else {
      double code = level;
      for (int i = 0; i < x.length; i++) {
        values[i] = ((x[i] == code ? 1 : 0) - centre) * scale;
      }
    }
    return values;
  }

  /** One column for each input. */
  public static double[][] columns(List<Input> inputs, Predictors predictors) {
    return inputs.stream().map(input -> input.values(predictors)).toArray(double[][]::new);
  }

  /** The same input, multiplied by a factor. */
  public Input times(double factor) {
    return new Input(variable, level, centre, scale * factor);
  }
}
