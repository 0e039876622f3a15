package org.rangecast.model.consensus;

import java.util.ArrayList;
import java.util.List;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;

/**
 * A principal-component transform: PCₖ = Σⱼ loadingₖⱼ · (xⱼ − centreⱼ) / scaleⱼ.
 *
 * @param inputs the variables that the components replace
 * @param loadings for each kept component, a weight per input
 * @param explained each kept component's share of the variance, from 0 to 1
 */
public record Components(
    List<String> inputs, double[] centre, double[] scale, double[][] loadings, double[] explained) {

  /** The name of a component, counted from 0. */
  public static String name(int component) {
    return "PC" + (component + 1);
  }

  /** The components, followed by the variables that are not among the inputs. NaN stays NaN. */
  public Predictors apply(Predictors raw) {
    List<Variable> variables = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    for (int k = 0; k < loadings.length; k++) {
      variables.add(Variable.continuous(name(k)));
      columns.add(scores(raw, loadings[k]));
    }
    for (Variable variable : raw.variables()) {
      if (!inputs.contains(variable.name())) {
        variables.add(variable);
        columns.add(raw.column(variable.name()));
      }
    }
    return new Predictors(List.copyOf(variables), columns.toArray(double[][]::new));
  }

  private double[] scores(Predictors raw, double[] loading) {
    double[] scores = new double[raw.rows()];
    for (int j = 0; j < loading.length; j++) {
      double[] column = raw.column(inputs.get(j));
      double weight = loading[j] / scale[j];
      for (int row = 0; row < scores.length; row++) {
        scores[row] += weight * (column[row] - centre[j]);
      }
    }
    return scores;
  }
}
