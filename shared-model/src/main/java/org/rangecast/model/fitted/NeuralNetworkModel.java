package org.rangecast.model.fitted;

import java.util.Arrays;
import java.util.List;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.sample.Predictors;

/**
 * A network with one hidden layer of logistic units and a logistic output.
 *
 * @param hidden for each unit its bias, then a weight for each input
 * @param output its bias, then a weight for each hidden unit
 */
@StoredFormat(name = FittedModel.FORMAT, version = FittedModel.VERSION)
public record NeuralNetworkModel(
    List<String> variables,
    List<Input> inputs,
    double[][] hidden,
    double[] output,
    List<Levels> levels)
    implements FittedModel {
  @Override
  public double[] predict(Predictors predictors) {
    double[][] columns = Input.columns(inputs, predictors);
    double[][] units =
        Arrays.stream(hidden)
            .map(weights -> unit(weights, columns, predictors.rows()))
            .toArray(double[][]::new);
    return Levels.replaceUnknown(levels, predictors, unit(output, units, predictors.rows()), 0);
  }

  private static double[] unit(double[] weights, double[][] columns, int rows) {
    double[] sum = new double[rows];
    Arrays.fill(sum, weights[0]);
    for (int c = 0; c < columns.length; c++) {
      double[] x = columns[c];
      double weight = weights[c + 1];
      for (int i = 0; i < rows; i++) {
        sum[i] += weight * x[i];
      }
    }
    return Links.logistic(sum);
  }
}
