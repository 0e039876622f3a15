package org.rangecast.calibration.maxent;

import org.rangecast.calibration.numeric.Kernels;

/**
 * What follows from Maxent's raw output, e^η / Σ e^η with the sum over the background.
 *
 * @param logTotal ln Σ e^η
 * @param entropy −Σ raw · ln raw over the background
 * @param logLikelihood Σ ln(raw + 2⁻⁵²) over the presences
 */
record RawOutput(double logTotal, double entropy, double logLikelihood) {
  static RawOutput of(double[] eta, MaxentTable table, Kernels kernels) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = table.presences(); i < table.rows(); i++) {
      largest = eta[i] > largest ? eta[i] : largest;
    }
    double[] shifted = new double[eta.length];
    for (int i = 0; i < eta.length; i++) {
      shifted[i] = eta[i] - largest;
    }
    double[] scaled = new double[eta.length];
    kernels.decay(shifted, eta.length, scaled);
    double total = 0;
    double moment = 0;
    for (int i = table.presences(); i < table.rows(); i++) {
      total += scaled[i];
      moment += scaled[i] * shifted[i];
    }
    double logTotal = Math.log(total);
    double logLikelihood = 0;
    for (int i = 0; i < table.presences(); i++) {
      double logRaw = shifted[i] - logTotal;
      logLikelihood += logRaw > 0 ? logRaw : Math.log(Math.exp(logRaw) + Math.ulp(1.0));
    }
    return new RawOutput(largest + logTotal, logTotal - moment / total, logLikelihood);
  }
}
