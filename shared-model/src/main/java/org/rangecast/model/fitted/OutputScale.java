package org.rangecast.model.fitted;

/**
 * The scales on which a model can state its prediction. All rank places alike. Maxent's cumulative
 * output depends on the places predicted together, so the caller derives it from {@link #RAW}.
 */
public enum OutputScale {
  /** Maxent's 1 − exp(−e^H · raw); for every other algorithm its usual suitability. */
  CLOGLOG,
  /** Maxent's e^H · raw / (1 + e^H · raw); for every other algorithm its usual suitability. */
  LOGISTIC,
  /** e^link for Maxent and the cloglog GLM; for every other algorithm its usual suitability. */
  RAW,
  /** The linear predictor of Maxent or a regression; otherwise the usual suitability. */
  LINK
}
