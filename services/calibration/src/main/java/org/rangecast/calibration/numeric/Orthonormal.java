package org.rangecast.calibration.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An orthonormal basis that grows column by column: the QR decomposition by Gram–Schmidt, applied
 * twice, which is enough for full precision (Giraud et al. 2005, Numerische Mathematik 101:
 * 87–100).
 */
public final class Orthonormal {
  private final int length;
  private final double tolerance;
  private final List<double[]> triangle = new ArrayList<>();
  private double[][] columns = new double[0][];

  /**
   * An empty basis.
   *
   * @param length of each column, a multiple of {@link Kernels#LANES}
   * @param tolerance the least share of a column's norm that must lie outside the basis
   */
  public Orthonormal(int length, double tolerance) {
    this.length = length;
    this.tolerance = tolerance;
  }

  /** Adds a column, which is padded with zeros, unless it depends on the earlier ones. */
  public boolean add(double[] column) {
    int size = columns.length;
    double[] rest = Arrays.copyOf(column, length);
    double norm = Math.sqrt(Columns.dot(rest, rest, length));
    double[] along = new double[size + 1];
    double[] dots = new double[size];
    for (int pass = 0; pass < 2; pass++) {
      Kernels.FASTEST.dots(rest, columns, 0, size, length, dots);
      for (int j = 0; j < size; j++) {
        Columns.addScaled(-dots[j], columns[j], length, rest);
        along[j] += dots[j];
      }
    }
    along[size] = Math.sqrt(Columns.dot(rest, rest, length));
    if (!(along[size] > tolerance * norm)) {
      return false;
    }
    columns = Arrays.copyOf(columns, size + 1);
    columns[size] = new double[length];
    Columns.addScaled(1 / along[size], rest, length, columns[size]);
    triangle.add(along);
    return true;
  }

  public double[][] columns() {
    return columns;
  }

  /** Turns coefficients of the basis into coefficients of the columns that were added. */
  public double[] original(double[] coefficients) {
    double[] solved = coefficients.clone();
    for (int j = solved.length - 1; j >= 0; j--) {
      solved[j] /= triangle.get(j)[j];
      Columns.addScaled(-solved[j], triangle.get(j), j, solved);
    }
    return solved;
  }
}
