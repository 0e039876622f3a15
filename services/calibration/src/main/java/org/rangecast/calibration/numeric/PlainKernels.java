package org.rangecast.calibration.numeric;

/** The kernels in plain Java: the twin that {@link VectorKernels} must equal bit for bit. */
final class PlainKernels implements Kernels {
  @Override
  public void dots(double[] a, double[][] columns, int from, int to, int rows, double[] out) {
    for (int j = from; j < to; j++) {
      out[j] = dot(a, columns[j], rows);
    }
  }

  @Override
  public void gram(double[][] columns, int from, int to, int rows, double[][] out) {
    for (int j = from; j < to; j++) {
      for (int k = 0; k <= j; k++) {
        out[j][k] = dot(columns[j], columns[k], rows);
        out[k][j] = out[j][k];
      }
    }
  }

  @Override
  public void decay(double[] x, int rows, double[] out) {
    for (int i = 0; i < rows; i++) {
      double exponent = -Math.min(Math.abs(x[i]), Series.LARGEST_EXPONENT);
      double rounded = Math.fma(exponent, Series.LOG2_E, Series.ROUNDER);
      double k = rounded - Series.ROUNDER;
      double rest = Math.fma(k, -Series.LN2_LOW, Math.fma(k, -Series.LN2_HIGH, exponent));
      long twoToK = Double.doubleToRawLongBits(rounded) << Series.MANTISSA_BITS;
      out[i] = polynomial(Series.EXP, rest) * Double.longBitsToDouble(twoToK);
    }
  }

  @Override
  public double logistic(
      double[] eta, double[] weights, int rows, double[] mean, double[] variance) {
    decay(eta, rows, variance);
    double[] parts = new double[LANES];
    for (int i = 0; i < rows; i++) {
      double e = variance[i];
      double s = e / (e + 2);
      double softplus = Math.fma(polynomial(Series.ATANH, s * s), s, Math.max(eta[i], 0));
      parts[i % LANES] = Math.fma(weights[i], softplus, parts[i % LANES]);
      double larger = 1 / (e + 1);
      double smaller = e * larger;
      mean[i] = weights[i] * (eta[i] < 0 ? smaller : larger);
      variance[i] = weights[i] * smaller * larger;
    }
    return Series.total(parts, 0);
  }

  @Override
  public double[] productRange(double[] a, double[] b, int rows) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < rows; i++) {
      least = Math.min(least, a[i] * b[i]);
      greatest = Math.max(greatest, a[i] * b[i]);
    }
    return new double[] {least + 0.0, greatest + 0.0};
  }

  private static double dot(double[] a, double[] b, int rows) {
    double[] parts = new double[LANES];
    for (int i = 0; i < rows; i += LANES) {
      for (int lane = 0; lane < LANES; lane++) {
        parts[lane] = Math.fma(a[i + lane], b[i + lane], parts[lane]);
      }
    }
    return Series.total(parts, 0);
  }

  private static double polynomial(double[] coefficients, double x) {
    double sum = coefficients[0];
    for (int c = 1; c < coefficients.length; c++) {
      sum = Math.fma(sum, x, coefficients[c]);
    }
    return sum;
  }
}
