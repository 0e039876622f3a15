package org.rangecast.metrics;

/**
 * The rules of modEvA's {@code getThreshold}. Those that search do so on a {@link ThresholdGrid}.
 */
public enum GridRule {
  /** The share of presences among the rows. */
  PREVALENCE,
  /** 0.5. */
  HALF,
  MEAN_PREDICTION,
  MEDIAN_PREDICTION,
  /** Minimum training presence: a low quantile of the presences' values, by default the least. */
  MTP,
  MAX_KAPPA,
  MAX_TSS,
  MAX_JACCARD,
  MAX_SORENSEN,
  MAX_F,
  MAX_CCR,
  /** The greatest sum of sensitivity and specificity. */
  MAX_SSS,
  /** Their least difference. */
  MIN_DSS,
  /** The greatest sum of precision and recall. */
  MAX_SPR,
  /** Their least difference. */
  MIN_DPR,
  /** The point of the ROC curve nearest to (0, 1). */
  MIN_D01,
  /** The point of the precision-recall curve nearest to (1, 1). */
  MIN_D11,
  /** As many predicted presences as observed ones, or nearly. */
  EQUAL_PREVALENCE;

  /** The threshold, or NaN if no threshold of the grid qualifies. Only MTP uses the quantile. */
  public double threshold(Predictions predictions, ThresholdGrid grid, double quantile) {
    return switch (this) {
      case PREVALENCE -> predictions.prevalence();
      case HALF -> 0.5;
      case MEAN_PREDICTION -> predictions.mean();
      case MEDIAN_PREDICTION -> SortedValues.quantile(predictions.pooled(), 0.5);
      case MTP -> predictions.presenceQuantile(quantile);
      case MAX_KAPPA -> grid.optimum(Measure.KAPPA).threshold();
      case MAX_TSS -> grid.optimum(Measure.TSS).threshold();
      case MAX_JACCARD -> grid.optimum(Measure.JACCARD).threshold();
      case MAX_SORENSEN -> grid.optimum(Measure.SORENSEN).threshold();
      case MAX_F -> grid.optimum(Measure.F1_SCORE).threshold();
      case MAX_CCR -> grid.optimum(Measure.CCR).threshold();
      case MAX_SSS -> roc(grid).greatestSum().threshold();
      case MIN_DSS -> roc(grid).leastDifference().threshold();
      case MAX_SPR -> precisionRecall(grid).greatestSum().threshold();
      case MIN_DPR -> precisionRecall(grid).leastDifference().threshold();
      case MIN_D01 -> grid.least(c -> length(c.commission(), 1 - c.sensitivity())).threshold();
      case MIN_D11 -> grid.least(c -> length(1 - c.sensitivity(), 1 - c.precision())).threshold();
      case EQUAL_PREVALENCE ->
          grid.least(c -> (double) Math.abs(c.falsePresences() - c.missedPresences())).threshold();
    };
  }

  private static PairOptima roc(ThresholdGrid grid) {
    return PairOptima.of(grid, Measure.SENSITIVITY, Measure.SPECIFICITY);
  }

  private static PairOptima precisionRecall(ThresholdGrid grid) {
    return PairOptima.of(grid, Measure.PRECISION, Measure.RECALL);
  }

  private static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }
}
