package org.rangecast.model.sample;

import java.util.List;

/**
 * The values of some variables at some places, one array per variable. NaN is a missing value. The
 * arrays are shared and never changed.
 */
public record Predictors(List<Variable> variables, double[][] columns) {
  public int rows() {
    return columns.length == 0 ? 0 : columns[0].length;
  }

  public List<String> names() {
    return variables.stream().map(Variable::name).toList();
  }

  /** The position of the named variable, which must exist. */
  public int indexOf(String name) {
    for (int j = 0; j < variables.size(); j++) {
      if (variables.get(j).name().equals(name)) {
        return j;
      }
    }
    throw new IllegalArgumentException("No variable " + name + " among " + names());
  }

  public double[] column(String name) {
    return columns[indexOf(name)];
  }

  /** The named variables, in that order. */
  public Predictors select(List<String> names) {
    return new Predictors(
        names.stream().map(name -> variables.get(indexOf(name))).toList(),
        names.stream().map(this::column).toArray(double[][]::new));
  }

  /** A copy of the given rows, in that order. A row may be named more than once. */
  public Predictors take(int[] rows) {
    double[][] taken = new double[columns.length][rows.length];
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < rows.length; i++) {
        taken[j][i] = columns[j][rows[i]];
      }
    }
    return new Predictors(variables, taken);
  }

  /** Whether every variable has a value in this row. */
  public boolean complete(int row) {
    for (double[] column : columns) {
      if (Double.isNaN(column[row])) {
        return false;
      }
    }
    return true;
  }
}
