package org.rangecast.partition.variables;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;

/**
 * The mean, standard deviation and Pearson correlations of a table's continuous variables. A
 * constant variable has sd 0 and correlates with no other.
 */
public record Moments(List<String> names, double[] means, double[] sds, double[][] correlations) {
  /** Describes a table without gaps. */
  public static Moments of(Predictors table) {
    List<String> names =
        table.variables().stream().filter(v -> !v.categorical()).map(Variable::name).toList();
    int count = names.size();
    var moments =
        new Moments(names, new double[count], new double[count], new double[count][count]);
    double[][] scores = new double[count][];
    for (int j = 0; j < count; j++) {
      double[] column = table.column(names.get(j));
      moments.means[j] = Arrays.stream(column).average().orElse(0);
      moments.sds[j] = sd(column);
      int position = j;
      scores[j] = Arrays.stream(column).map(v -> moments.standardised(position, v)).toArray();
      moments.correlations[j][j] = 1;
      for (int k = 0; k < j; k++) {
        double r =
            Math.max(-1, Math.min(1, dot(scores[j], scores[k]) / Math.max(1, column.length - 1)));
        moments.correlations[j][k] = r;
        moments.correlations[k][j] = r;
      }
    }
    return moments;
  }

  /** The standard deviation, dividing by the count less one; exactly 0 if all values are equal. */
  public static double sd(double[] values) {
    var summary = Arrays.stream(values).summaryStatistics();
    if (values.length < 2 || summary.getMin() == summary.getMax()) {
      return 0;
    }
    double mean = summary.getAverage();
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return Math.sqrt(squares / (values.length - 1));
  }

  /** The standard score of a value of the variable at this position. */
  public double standardised(int position, double value) {
    return sds[position] == 0 ? 0 : (value - means[position]) / sds[position];
  }

  /** The standard scores of a table that has these variables, one array per row. */
  public double[][] standardisedRows(Predictors table) {
    double[][] columns = table.select(names).columns();
    double[][] rows = new double[table.rows()][names.size()];
    for (int row = 0; row < rows.length; row++) {
      for (int j = 0; j < columns.length; j++) {
        rows[row][j] = standardised(j, columns[j][row]);
      }
    }
    return rows;
  }

  /** Each row's score on the first principal component of the standardised variables. */
  public double[] firstComponent(Predictors table) {
    double[] loadings =
        new EigenDecomposition(new Array2DRowRealMatrix(correlations)).getEigenvector(0).toArray();
    return Arrays.stream(standardisedRows(table)).mapToDouble(row -> dot(row, loadings)).toArray();
  }

  /** The moments of the named variables alone. Names that are not among these are passed over. */
  public Moments select(List<String> wanted) {
    int[] kept = wanted.stream().mapToInt(names::indexOf).filter(j -> j >= 0).toArray();
    return new Moments(
        Arrays.stream(kept).mapToObj(names::get).toList(),
        take(means, kept),
        take(sds, kept),
        Arrays.stream(kept).mapToObj(j -> take(correlations[j], kept)).toArray(double[][]::new));
  }

  private static double[] take(double[] values, int[] positions) {
    return Arrays.stream(positions).mapToDouble(j -> values[j]).toArray();
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
