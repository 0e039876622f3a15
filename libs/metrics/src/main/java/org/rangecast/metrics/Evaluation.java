package org.rangecast.metrics;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Every measure and every plot's points for one set of observations and predictions from 0 to 1. It
 * is plain data, and what is undefined is NaN.
 *
 * @param auc by ranks
 * @param aucTrapezoid by trapezoids through the points of the drawn curve
 * @param aucPr the area under the precision-recall curve
 * @param boyce see {@link Boyce}
 * @param maxTss the greatest TSS on the threshold grid; {@code scores} has that over all thresholds
 * @param thresholds every measure at the threshold of each rule that uses the grid
 * @param givenThresholds every measure at the user's own thresholds
 * @param optima each measure's best value on the grid
 * @param scores those of a fitted model, at the threshold of each rule that tries every prediction
 */
public record Evaluation(
    int presences,
    int absences,
    double prevalence,
    double auc,
    double gini,
    double aucTrapezoid,
    double aucPr,
    double meanPrecision,
    double correlation,
    double boyce,
    double maxTss,
    double maxTssThreshold,
    double d2,
    double d2Adjusted,
    double mcfadden,
    double coxSnell,
    double nagelkerke,
    double tjur,
    double squaredPearson,
    double millerIntercept,
    double millerSlope,
    double millerSlopeDifference,
    HosmerLemeshow hosmerLemeshow,
    Map<GridRule, AtThreshold> thresholds,
    List<AtThreshold> givenThresholds,
    Map<Measure, Optimum> optima,
    List<PairOptima> pairs,
    Map<ThresholdRule, Scores> scores,
    Curves curves) {

  /** Evaluates with the default settings. */
  public static Evaluation of(boolean[] present, double[] predicted) {
    return of(present, predicted, EvaluationSettings.DEFAULT);
  }

  /** Evaluates the rows whose prediction is not NaN, of which there must be at least one. */
  public static Evaluation of(boolean[] present, double[] predicted, EvaluationSettings settings) {
    Predictions predictions = Predictions.of(present, predicted);
    boolean chosenStep = settings.step() > 0;
    var grid =
        new ThresholdGrid(predictions, chosenStep ? settings.step() : ThresholdGrid.DEFAULT_STEP);
    var curveGrid =
        chosenStep
            ? grid
            : new ThresholdGrid(predictions, ThresholdGrid.stepForCurves(predictions));
    var likelihood = Likelihood.of(predictions);
    var miller = MillerCalibration.of(predictions);
    var boyce = Boyce.of(predictions, settings.boyce());
    Optimum maxTss = grid.optimum(Measure.TSS);
    double auc = predictions.auc();
    double correlation = predictions.correlation();
    return new Evaluation(
        predictions.presenceCount(),
        predictions.absenceCount(),
        predictions.prevalence(),
        auc,
        2 * auc - 1,
        curveGrid.rocArea(),
        predictions.hasBothClasses() ? curveGrid.precisionRecallArea() : Double.NaN,
        predictions.hasBothClasses() ? curveGrid.meanPrecision() : Double.NaN,
        correlation,
        boyce.index(),
        maxTss.value(),
        maxTss.threshold(),
        likelihood.d2(),
        settings.parameters() > 0 ? likelihood.adjustedD2(settings.parameters()) : Double.NaN,
        likelihood.d2(),
        likelihood.coxSnell(),
        likelihood.nagelkerke(),
        predictions.tjur(),
        correlation * correlation,
        miller.intercept(),
        miller.slope(),
        miller.slopeDifference(),
        fitOfCompleteRows(present, predicted, settings.binning()),
        each(
            GridRule.class,
            rule ->
                AtThreshold.of(
                    predictions, rule.threshold(predictions, grid, settings.quantile()))),
        settings.thresholds().stream().map(t -> AtThreshold.of(predictions, t)).toList(),
        each(Measure.class, grid::optimum),
        settings.pairs().stream().map(p -> PairOptima.of(grid, p.first(), p.second())).toList(),
        each(
            ThresholdRule.class,
            rule -> Scores.of(predictions, rule.threshold(predictions, settings.sensitivity()))),
        Curves.of(predictions, grid, curveGrid, boyce, miller));
  }

  private static HosmerLemeshow fitOfCompleteRows(
      boolean[] present, double[] predicted, Binning binning) {
    int[] rows =
        IntStream.range(0, present.length).filter(row -> !Double.isNaN(predicted[row])).toArray();
    boolean[] observed = new boolean[rows.length];
    double[] values = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      observed[i] = present[rows[i]];
      values[i] = predicted[rows[i]];
    }
    return HosmerLemeshow.of(observed, values, binning);
  }

  private static <K extends Enum<K>, V> Map<K, V> each(Class<K> keys, Function<K, V> value) {
    Map<K, V> values = new EnumMap<>(keys);
    for (K key : keys.getEnumConstants()) {
      values.put(key, value.apply(key));
    }
    return values;
  }
}
