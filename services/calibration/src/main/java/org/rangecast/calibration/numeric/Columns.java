package org.rangecast.calibration.numeric;

import java.util.Arrays;

/** Loops over whole columns, in the simple shapes that the JIT compiler vectorises by itself. */
public final class Columns {
  private Columns() {}

  /** Adds scale · x to the first {@code count} values of {@code sum}. */
  public static void addScaled(double scale, double[] x, int count, double[] sum) {
    for (int i = 0; i < count; i++) {
      sum[i] += scale * x[i];
    }
  }

  /** Sets out = a · b, row by row. */
  public static void multiply(double[] a, double[] b, int count, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] * b[i];
    }
  }

  /** Σ a · b over the first {@code count} values, for vectors too short for {@link Kernels}. */
  public static double dot(double[] a, double[] b, int count) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i + 3 < count; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < count; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  public static double mean(double[] x, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += x[i];
    }
    return sum / count;
  }

  /** The sd of the first {@code count} values, dividing by one less; 0 if they are all equal. */
  public static double sd(double[] x, int count) {
    double sum = 0;
    double squares = 0;
    for (int i = 1; i < count; i++) {
      double shifted = x[i] - x[0];
      sum += shifted;
      squares += shifted * shifted;
    }
    return count < 2 ? 0 : Math.sqrt(Math.max(0, squares - sum * sum / count) / (count - 1));
  }

  /** One array for each row, from one for each column. */
  public static double[][] transposed(double[][] columns, int rows) {
    double[][] transposed = new double[rows][columns.length];
    for (int c = 0; c < columns.length; c++) {
      for (int i = 0; i < rows; i++) {
        transposed[i][c] = columns[c][i];
      }
    }
    return transposed;
  }

  /** The different values, in rising order, with −0 as 0. */
  public static double[] distinct(double[] x) {
    double[] sorted = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      sorted[i] = x[i] + 0.0;
    }
    Arrays.sort(sorted);
    int count = 0;
    for (double value : sorted) {
      if (count == 0 || value != sorted[count - 1]) {
        sorted[count++] = value;
      }
    }
    return Arrays.copyOf(sorted, count);
  }
}
