package org.rangecast.metrics;

import java.util.List;

/**
 * The choices behind an {@link Evaluation}.
 *
 * @param step of the threshold grid; 0 for 0.01 in searches and {@link ThresholdGrid#stepForCurves}
 *     in curves
 * @param parameters the model's number of parameters with the intercept; 0 if it is unknown
 * @param quantile for {@link GridRule#MTP}
 * @param sensitivity for {@link ThresholdRule#SENSITIVITY}
 * @param thresholds the user's own, at which every measure is reported too
 * @param pairs the pairs of measures to balance
 */
public record EvaluationSettings(
    double step,
    int parameters,
    double quantile,
    double sensitivity,
    Binning binning,
    Boyce.Settings boyce,
    List<Double> thresholds,
    List<Pair> pairs) {

  /** Two measures that pull in opposite directions. */
  public record Pair(Measure first, Measure second) {}

  public static final int DEFAULT_BINS = 10;

  public static final EvaluationSettings DEFAULT =
      new EvaluationSettings(
          0,
          0,
          0,
          ThresholdRule.DEFAULT_SENSITIVITY,
          new Binning.Quantiles(DEFAULT_BINS),
          Boyce.Settings.DEFAULT,
          List.of(),
          List.of(
              new Pair(Measure.SENSITIVITY, Measure.SPECIFICITY),
              new Pair(Measure.OMISSION, Measure.COMMISSION),
              new Pair(Measure.PRECISION, Measure.RECALL),
              new Pair(Measure.PPI, Measure.PAI),
              new Pair(Measure.UPR, Measure.OPR)));
}
