package org.rangecast.calibration.regression;

import org.rangecast.calibration.numeric.Columns;
import org.rangecast.calibration.numeric.Kernels;

/** The link of a binomial regression, with the derivatives of its likelihood. */
public enum Link {
  /** P = 1 / (1 + e^−η). */
  LOGIT {
    @Override
    double of(double p) {
      return Math.log(p / (1 - p));
    }

    @Override
    double deviance(double[] eta, double[] weights, int ones, double[] slope, double[] curvature) {
      double sum = Kernels.FASTEST.logistic(eta, weights, eta.length, slope, curvature);
      Columns.addScaled(-1, weights, ones, slope);
      return 2 * (sum - Columns.dot(weights, eta, ones));
    }
  },

  /** P = 1 − exp(−e^η). */
  CLOGLOG {
    @Override
    double of(double p) {
      return Math.log(-Math.log1p(-p));
    }

    @Override
    double deviance(double[] eta, double[] weights, int ones, double[] slope, double[] curvature) {
      double sum = 0;
      for (int i = 0; i < ones; i++) {
        double rate = Math.exp(Math.min(eta[i], LARGEST_ETA));
        double p = -Math.expm1(-rate);
        double share = rate * Math.exp(-rate) / p;
        sum -= weights[i] * Math.log(p);
        slope[i] = -weights[i] * share;
        curvature[i] = weights[i] * share * Math.max(0, rate / p - 1);
      }
      for (int i = ones; i < eta.length; i++) {
        slope[i] = weights[i] * Math.exp(Math.min(eta[i], LARGEST_ETA));
        curvature[i] = slope[i];
        sum += slope[i];
      }
      return 2 * sum;
    }
  };

  private static final double LARGEST_ETA = 300;

  /** The η of a probability. */
  abstract double of(double p);

  /**
   * Returns −2 ln L, and writes the first and second derivative of −ln L by each row's η.
   *
   * @param ones how many of the first rows have y = 1
   */
  abstract double deviance(
      double[] eta, double[] weights, int ones, double[] slope, double[] curvature);
}
