package org.rangecast.calibration.maxent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rangecast.calibration.numeric.Columns;

/**
 * An estimate of the loss's Hessian on a growing working set of features: the Gram matrix of a
 * sample of rows, corrected by a BFGS update for each step since the sample was drawn (Nocedal and
 * Wright, Numerical Optimization, section 6.1). Its errors slow the solver but cannot move the
 * solution, which is judged by exact gradients.
 */
final class Curvature {
  /**
   * A step and what it did to the gradient.
   *
   * @param step by position in the working set as it was then
   * @param change by feature
   */
  private record Secant(double[] step, double[] change) {}

  private final Basis basis;
  private final List<Feature> features;
  private final List<Secant> secants = new ArrayList<>();
  private final boolean[] member;
  private RowSample sample;
  private int[] working = new int[0];
  private double[][] columns = new double[0][];
  private double[][] gram = new double[0][];

  Curvature(Basis basis, List<Feature> features) {
    this.basis = basis;
    this.features = features;
    member = new boolean[features.size()];
    sample = RowSample.first(basis, 0);
  }

  /** The features in the working set, in the order of the matrix. */
  int[] working() {
    return working;
  }

  boolean contains(int feature) {
    return member[feature];
  }

  /** Starts again with an empty working set. */
  void restart(RowSample rows) {
    sample = rows;
    secants.clear();
    working = new int[0];
    Arrays.fill(member, false);
  }

  /** Adds features that are not yet in the working set. */
  void add(int[] added) {
    int from = working.length;
    int to = from + added.length;
    working = Arrays.copyOf(working, to);
    System.arraycopy(added, 0, working, from, added.length);
    if (to > gram.length) {
      grow(Math.min(features.size(), 2 * to), from);
    }
    for (int a = from; a < to; a++) {
      member[working[a]] = true;
      if (columns[a] == null || columns[a].length < sample.length()) {
        columns[a] = new double[Math.min(basis.length, sample.length() * 3 / 2)];
      }
      features.get(working[a]).fill(sample, columns[a]);
    }
    basis.kernels.gram(columns, from, to, sample.length(), gram);
  }

  /** Records a step on the working set, and the change of every feature's gradient. */
  void learn(double[] step, double[] change) {
    secants.add(new Secant(step, change));
  }

  /** The estimate, by position in the working set. */
  double[][] matrix() {
    int size = working.length;
    double[][] matrix = new double[size][];
    Arrays.setAll(matrix, a -> Arrays.copyOf(gram[a], size));
    for (Secant secant : secants) {
      update(matrix, secant);
    }
    return matrix;
  }

  private void update(double[][] matrix, Secant secant) {
    int size = matrix.length;
    double[] step = secant.step();
    double[] expected = new double[size];
    double[] observed = new double[size];
    for (int a = 0; a < size; a++) {
      observed[a] = secant.change()[working[a]];
      if (a < step.length && step[a] != 0) {
        Columns.addScaled(step[a], matrix[a], size, expected);
      }
    }
    double alongExpected = Columns.dot(step, expected, step.length);
    double alongObserved = Columns.dot(step, observed, step.length);
    if (alongExpected > 0 && alongObserved > 1e-3 * alongExpected) {
      for (int a = 0; a < size; a++) {
        Columns.addScaled(observed[a] / alongObserved, observed, size, matrix[a]);
        Columns.addScaled(-expected[a] / alongExpected, expected, size, matrix[a]);
      }
    }
  }

  private void grow(int capacity, int kept) {
    double[][] old = gram;
    gram = new double[capacity][];
    Arrays.setAll(gram, a -> a < kept ? Arrays.copyOf(old[a], capacity) : new double[capacity]);
    columns = Arrays.copyOf(columns, capacity);
  }
}
