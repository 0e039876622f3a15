package org.rangecast.calibration.components;

/**
 * The running means and covariances of some variables, by Welford's updates, so that a raster can
 * be read a tile at a time.
 */
final class Moments {
  private final double[] means;
  private final double[][] products;
  private final double[] deviations;
  private long count;

  Moments(int variables) {
    means = new double[variables];
    products = new double[variables][variables];
    deviations = new double[variables];
  }

  /** Adds one row of a table that has a column per variable. */
  void add(double[][] columns, int row) {
    count++;
    for (int j = 0; j < means.length; j++) {
      deviations[j] = columns[j][row] - means[j];
      means[j] += deviations[j] / count;
      double remainder = columns[j][row] - means[j];
      for (int k = 0; k <= j; k++) {
        products[j][k] += remainder * deviations[k];
      }
    }
  }

  double[] means() {
    return means.clone();
  }

  /** Divided by the count minus one. */
  double covariance(int j, int k) {
    return count < 2 ? 0 : products[Math.max(j, k)][Math.min(j, k)] / (count - 1);
  }
}
