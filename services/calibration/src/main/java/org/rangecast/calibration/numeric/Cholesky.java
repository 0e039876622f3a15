package org.rangecast.calibration.numeric;

import java.util.Arrays;

/**
 * The factor L of a symmetric positive definite matrix L · Lᵀ, which can gain and lose a row and
 * its column in quadratic time (Golub and Van Loan, Matrix Computations, sections 4.2 and 6.5).
 */
public final class Cholesky {
  private final double[][] lower;
  private int size;

  /** The factor of an empty matrix that can grow to this order. */
  public Cholesky(int capacity) {
    lower = new double[capacity][];
  }

  public int size() {
    return size;
  }

  /**
   * Adds a row and column, unless they depend on the earlier ones.
   *
   * @param row the new row's {@code size() + 1} entries, ending with its diagonal
   * @param tolerance the least share of the diagonal that the earlier columns must leave
   */
  public boolean appendIfIndependent(double[] row, double tolerance) {
    double pivot = eliminate(row);
    if (!(pivot > tolerance * row[size])) {
      return false;
    }
    lower[size][size] = Math.sqrt(pivot);
    size++;
    return true;
  }

  /** Adds a row and column, raising its diagonal as far as it takes to leave this pivot. */
  public void append(double[] row, double leastPivot) {
    double pivot = eliminate(row);
    lower[size][size] = Math.sqrt(pivot > leastPivot ? pivot : leastPivot);
    size++;
  }

  /** Removes a row and its column, restoring the triangle by Givens rotations. */
  public void remove(int index) {
    size--;
    System.arraycopy(lower, index + 1, lower, index, size - index);
    for (int k = index; k < size; k++) {
      double a = lower[k][k];
      double b = lower[k][k + 1];
      double length = Math.sqrt(a * a + b * b);
      double cos = a / length;
      double sin = b / length;
      for (int i = k; i < size; i++) {
        double[] row = lower[i];
        double first = row[k];
        row[k] = cos * first + sin * row[k + 1];
        row[k + 1] = cos * row[k + 1] - sin * first;
      }
    }
  }

  /** Replaces b by the x that solves L · Lᵀ · x = b. */
  public void solve(double[] b) {
    forward(b);
    for (int i = size - 1; i >= 0; i--) {
      b[i] /= lower[i][i];
      Columns.addScaled(-b[i], lower[i], i, b);
    }
  }

  /** Replaces b by the x that solves L · x = b. */
  public void forward(double[] b) {
    for (int i = 0; i < size; i++) {
      b[i] = (b[i] - Columns.dot(lower[i], b, i)) / lower[i][i];
    }
  }

  private double eliminate(double[] row) {
    double[] added = Arrays.copyOf(row, size + 1);
    forward(added);
    lower[size] = added;
    return row[size] - Columns.dot(added, added, size);
  }
}
