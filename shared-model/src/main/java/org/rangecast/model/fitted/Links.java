package org.rangecast.model.fitted;

/** Inverse link functions. Those on arrays work in place and return their argument. */
public final class Links {
  /** Below this, 1 − e^−t loses more digits than three terms of its series. */
  private static final double SERIES_LIMIT = 1e-4;

  private Links() {}

  /** 1 / (1 + e^−η). */
  public static double logistic(double eta) {
    return 1 / (1 + Math.exp(-eta));
  }

  static double[] logistic(double[] eta) {
    for (int i = 0; i < eta.length; i++) {
      eta[i] = logistic(eta[i]);
    }
    return eta;
  }

  /** 1 − exp(−e^η). */
  static double[] cloglog(double[] eta) {
    double[] rate = exp(eta);
    for (int i = 0; i < rate.length; i++) {
      double t = rate[i];
      rate[i] = t < SERIES_LIMIT ? t * (1 - t * (0.5 - t / 6)) : 1 - Math.exp(-t);
    }
    return rate;
  }

  static double[] exp(double[] eta) {
    for (int i = 0; i < eta.length; i++) {
      eta[i] = Math.exp(eta[i]);
    }
    return eta;
  }

  /** ln(1 + e^η), without overflow. */
  public static double softplus(double eta) {
    return Math.max(eta, 0) + Math.log1p(Math.exp(-Math.abs(eta)));
  }
}
