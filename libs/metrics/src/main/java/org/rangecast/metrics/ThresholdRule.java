package org.rangecast.metrics;

import java.util.function.ToDoubleFunction;

/**
 * The rules that turn a fitted model's suitability into presence and absence, as in flexsdm. Every
 * distinct prediction is a candidate, and of equally good ones the highest wins.
 */
public enum ThresholdRule {
  /** The greatest sensitivity plus specificity, and so the greatest TSS. */
  MAX_SENS_SPEC,
  /** The least difference between sensitivity and specificity. */
  EQUAL_SENS_SPEC,
  MAX_SORENSEN,
  MAX_JACCARD,
  /** The greatest F-measure on presence and background, which is twice Jaccard's index. */
  MAX_FPB,
  /** The lowest prediction at a presence. */
  LPT,
  /** The highest threshold that keeps a given share of the presences. */
  SENSITIVITY;

  public static final double DEFAULT_SENSITIVITY = 0.9;

  /** The threshold, with {@link #DEFAULT_SENSITIVITY} for the rule that takes one. */
  public double threshold(Predictions predictions) {
    return threshold(predictions, DEFAULT_SENSITIVITY);
  }

  /**
   * The threshold, or NaN if a class that the rule needs is missing. {@link #LPT} and {@link
   * #SENSITIVITY} need no absences.
   */
  public double threshold(Predictions predictions, double sensitivity) {
    return switch (this) {
      case MAX_SENS_SPEC -> best(predictions, c -> (c.sensitivity() + c.specificity()) - 1);
      case EQUAL_SENS_SPEC -> best(predictions, c -> -Math.abs(c.sensitivity() - c.specificity()));
      case MAX_SORENSEN -> best(predictions, Confusion::sorensen);
      case MAX_JACCARD, MAX_FPB -> best(predictions, Confusion::jaccard);
      case LPT -> keeping(predictions.presences, 1);
      case SENSITIVITY -> keeping(predictions.presences, sensitivity);
    };
  }

  private static double keeping(double[] presences, double share) {
    int count = presences.length;
    for (int kept = 1; kept <= count; kept++) {
      if ((double) kept / count >= share) {
        return presences[count - kept];
      }
    }
    return Double.NaN;
  }

  private static double best(Predictions predictions, ToDoubleFunction<Confusion> score) {
    if (!predictions.hasBothClasses()) {
      return Double.NaN;
    }
    double[] presences = predictions.presences;
    double[] absences = predictions.absences;
    double best = Double.NEGATIVE_INFINITY;
    double threshold = Double.NaN;
    int p = 0;
    int a = 0;
    while (p < presences.length || a < absences.length) {
      double candidate =
          Math.min(
              p < presences.length ? presences[p] : Double.POSITIVE_INFINITY,
              a < absences.length ? absences[a] : Double.POSITIVE_INFINITY);
      double value =
          score.applyAsDouble(new Confusion(presences.length - p, absences.length - a, p, a));
      if (value >= best) {
        best = value;
        threshold = candidate;
      }
      while (p < presences.length && presences[p] == candidate) {
        p++;
      }
      while (a < absences.length && absences[a] == candidate) {
        a++;
      }
    }
    return threshold;
  }
}
