package org.rangecast.model.fitted;

/** Inverse link functions. Those of arrays work in place and return their argument. */
final class Links {
  /** Below this, 1 − e^−t loses more digits than three terms of its series. */
  private static final double SERIES_LIMIT = 1e-4;

  private Links() {}

  /** 1 / (1 + e^−η). */
  static double[] logistic(double[] eta) {
    for (int i = 0; i < eta.length; i++) {
      eta[i] = 1 / (1 + Exponential.of(-eta[i]));
    }
    return eta;
  }

  /** 1 − exp(−e^η). */
  static double[] cloglog(double[] eta) {
    double[] rate = exp(eta);
    for (int i = 0; i < rate.length; i++) {
      double t = rate[i];
      rate[i] = t < SERIES_LIMIT ? t * (1 - t * (0.5 - t / 6)) : 1 - Exponential.of(-t);
    }
    return rate;
  }

  static double[] exp(double[] eta) {
    for (int i = 0; i < eta.length; i++) {
      eta[i] = Exponential.of(eta[i]);
    }
    return eta;
  }

  /**
   * Φ, to 15 decimals, by the series of Marsaglia (2004), Journal of Statistical Software 11(4).
   */
  static double normal(double x) {
    if (!(Math.abs(x) < 8)) {
      return x < 0 ? 0 : 1;
    }
    double sum = x;
    double term = x;
    for (int odd = 3; Math.abs(term) > 1e-17 * Math.abs(sum); odd += 2) {
      term *= x * x / odd;
      sum += term;
    }
    return Math.max(
        0, Math.min(1, 0.5 + sum * Exponential.of(-x * x / 2) / Math.sqrt(2 * Math.PI)));
  }
}
