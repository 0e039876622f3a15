package org.rangecast.partition.places;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Split;
import org.rangecast.model.sample.Variable;

/**
 * Places on their way to becoming samples. The arrays are shared and never changed.
 *
 * @param folds each row's fold from 1, 0 if it is always trained on, or {@link #NO_FOLD}
 * @param weights the user's own, if any
 */
public record Sites(
    List<SampleKind> kinds,
    double[] x,
    double[] y,
    Predictors values,
    int[] folds,
    double @Nullable [] weights) {

  /** The fold of a row that has not been given one yet. */
  public static final int NO_FOLD = -1;

  /** Places of one kind, without folds or weights. */
  public static Sites of(SampleKind kind, double[] x, double[] y, Predictors values) {
    return new Sites(Collections.nCopies(x.length, kind), x, y, values, noFolds(x.length), null);
  }

  public static int[] noFolds(int rows) {
    int[] folds = new int[rows];
    Arrays.fill(folds, NO_FOLD);
    return folds;
  }

  public int rows() {
    return kinds.size();
  }

  public int[] rowsWhere(IntPredicate test) {
    return IntStream.range(0, rows()).filter(test).toArray();
  }

  public int[] rowsOf(SampleKind kind) {
    return rowsWhere(row -> kinds.get(row) == kind);
  }

  public int count(SampleKind kind) {
    return Collections.frequency(kinds, kind);
  }

  public Sites only(SampleKind kind) {
    return take(rowsOf(kind));
  }

  public Sites without(SampleKind kind) {
    return take(rowsWhere(row -> kinds.get(row) != kind));
  }

  /** Whether every row has coordinates. */
  public boolean located() {
    return IntStream.range(0, rows()).allMatch(row -> Double.isFinite(x[row] + y[row]));
  }

  /** One row's value of each variable. */
  public double[] valuesAt(int row) {
    double[] found = new double[values.columns().length];
    Arrays.setAll(found, j -> values.columns()[j][row]);
    return found;
  }

  /** The positions of the variables that are not categories. */
  public int[] continuous() {
    return IntStream.range(0, values.variables().size())
        .filter(j -> !values.variables().get(j).categorical())
        .toArray();
  }

  public Sites take(int[] rows) {
    return new Sites(
        Arrays.stream(rows).mapToObj(kinds::get).toList(),
        take(x, rows),
        take(y, rows),
        values.take(rows),
        Arrays.stream(rows).map(row -> folds[row]).toArray(),
        weights == null ? null : take(weights, rows));
  }

  public Sites withValues(Predictors others) {
    return new Sites(kinds, x, y, others, folds, weights);
  }

  public Samples asSamples(List<Split> splits, Samples.@Nullable Source source) {
    return new Samples(kinds, x, y, values, weights, splits, source);
  }

  /** These sites with further variables after their own. */
  public Sites withMoreValues(Predictors more) {
    return withValues(
        new Predictors(
            Stream.concat(values.variables().stream(), more.variables().stream()).toList(),
            Stream.concat(Arrays.stream(values.columns()), Arrays.stream(more.columns()))
                .toArray(double[][]::new)));
  }

  /**
   * These rows and then the others, which have the same variables. Where only one side has weights,
   * the other's are 1.
   */
  public Sites plus(Sites others) {
    List<Variable> variables = new ArrayList<>();
    double[][] columns = new double[values.columns().length][];
    for (int j = 0; j < columns.length; j++) {
      Column column = Column.of(others.values, j).codedLike(values.variables().get(j));
      variables.add(column.variable());
      columns[j] = join(values.columns()[j], column.values());
    }
    return new Sites(
        Stream.concat(kinds.stream(), others.kinds.stream()).toList(),
        join(x, others.x),
        join(y, others.y),
        new Predictors(variables, columns),
        IntStream.concat(Arrays.stream(folds), Arrays.stream(others.folds)).toArray(),
        weights == null && others.weights == null
            ? null
            : join(weightsOrOnes(), others.weightsOrOnes()));
  }

  private double[] weightsOrOnes() {
    return weights != null ? weights : DoubleStream.generate(() -> 1).limit(rows()).toArray();
  }

  private static double[] take(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
  }

  private static double[] join(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }
}
