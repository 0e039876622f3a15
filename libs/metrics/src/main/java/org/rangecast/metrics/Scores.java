package org.rangecast.metrics;

/**
 * The scores of a fitted model on test rows, as flexsdm's {@code sdm_eval} defines them, but with
 * Cohen's kappa. Those that need a missing class are NaN.
 *
 * @param tpr the share of presences at or above the threshold
 * @param tnr the share of absences below it
 * @param weightedTprTnr (n₀ · TPR + n₁ · TNR)/N
 * @param fpb twice Jaccard's index
 * @param boyce see {@link ContrastBoyce}
 * @param imae 1 − mean |y − p|
 * @param crps 1 − mean (y − p)²
 */
public record Scores(
    double threshold,
    int presences,
    int absences,
    double tpr,
    double tnr,
    double weightedTprTnr,
    double sorensen,
    double jaccard,
    double fpb,
    double omission,
    double tss,
    double kappa,
    double mcc,
    double auc,
    double boyce,
    double imae,
    double crps) {

  /** The scores at a threshold. Boyce's index compares the presences with the absences. */
  public static Scores of(Predictions predictions, double threshold) {
    return scores(predictions, threshold, predictions.absences);
  }

  /** The scores at a threshold. Boyce's index compares the presences with this background. */
  public static Scores of(Predictions predictions, double threshold, double[] atBackground) {
    return scores(predictions, threshold, SortedValues.of(atBackground));
  }

  private static Scores scores(Predictions predictions, double threshold, double[] comparison) {
    Confusion counts =
        Double.isNaN(threshold) ? new Confusion(0, 0, 0, 0) : predictions.at(threshold);
    double tpr = counts.sensitivity();
    double tnr = counts.specificity();
    int rows = predictions.rows();
    return new Scores(
        threshold,
        predictions.presenceCount(),
        predictions.absenceCount(),
        tpr,
        tnr,
        (predictions.absenceCount() * tpr + predictions.presenceCount() * tnr) / rows,
        counts.sorensen(),
        counts.jaccard(),
        2 * counts.jaccard(),
        1 - tpr,
        (tpr + tnr) - 1,
        counts.kappa(),
        Double.isNaN(tpr + tnr) ? Double.NaN : counts.mcc(),
        predictions.auc(),
        ContrastBoyce.ofSorted(predictions.presences, comparison),
        1 - predictions.sum(p -> Math.abs(1 - p), Math::abs) / rows,
        1 - predictions.sum(p -> (1 - p) * (1 - p), p -> p * p) / rows);
  }
}
