package org.rangecast.calibration.numeric;

/**
 * The inner loops of the solvers. The tuned kernels and their plain twins give the same bits on
 * every processor: a sum is always kept in {@link #LANES} parts, of every eighth row each, which
 * are added in a fixed order. Each {@code rows} must be a multiple of {@link #LANES}.
 */
public interface Kernels {
  int LANES = 8;

  /** Plain Java, for tests and for a JVM without the Vector API. */
  Kernels PLAIN = new PlainKernels();

  /** The Vector API's kernels if the JVM was started with its module, else the plain ones. */
  Kernels FASTEST =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
          ? VectorKernels.create()
          : PLAIN;

  /** The least multiple of {@link #LANES} that holds this many rows. */
  static int padded(int rows) {
    return (rows + LANES - 1) / LANES * LANES;
  }

  /** Sets out[j] = Σᵢ a[i] · columns[j][i] for from ≤ j &lt; to. */
  void dots(double[] a, double[][] columns, int from, int to, int rows, double[] out);

  /**
   * Sets out[j][k] and out[k][j] to Σᵢ columns[j][i] · columns[k][i], for from ≤ j &lt; to and k ≤
   * j.
   */
  void gram(double[][] columns, int from, int to, int rows, double[][] out);

  /** Sets out[i] = e^−|x[i]|, where |x| is taken as at most 700. */
  void decay(double[] x, int rows, double[] out);

  /**
   * With p = 1 / (1 + e^−η), sets mean = w · p and variance = w · p · (1 − p).
   *
   * @return Σ w · ln(1 + e^η)
   */
  double logistic(double[] eta, double[] weights, int rows, double[] mean, double[] variance);

  /** The least and the greatest of a[i] · b[i]. */
  double[] productRange(double[] a, double[] b, int rows);
}
