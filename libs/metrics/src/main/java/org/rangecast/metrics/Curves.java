package org.rangecast.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The points of an {@link Evaluation}'s plots, whose number does not grow with the rows.
 *
 * @param roc sensitivity (y) against commission (x), by rising threshold
 * @param precisionRecall precision (y) against recall (x), by rising threshold
 * @param thresholds those at which {@code measures} are given
 * @param miller the share of presences that Miller's regression expects (y) at a prediction (x)
 * @param logit observed and predicted values against the logit of the prediction
 * @param histogram how many presences and absences have each range of predictions
 */
public record Curves(
    Line roc,
    Line precisionRecall,
    double[] thresholds,
    Map<Measure, double[]> measures,
    List<Boyce.Window> boyce,
    Line miller,
    List<LogitPoint> logit,
    List<Bar> histogram) {
  private static final int POINTS_PER_CLASS = 300;
  private static final int BARS = 20;

  /** Points to be joined in order. */
  public record Line(double[] x, double[] y) {}

  /** One row. A large class is shown by rows that are evenly spaced in rank. */
  public record LogitPoint(double logit, double predicted, int observed) {}

  /** The rows with a prediction from {@code from} up to {@code to}; the last bar includes 1. */
  public record Bar(double from, double to, int presences, int absences) {}

  static Curves of(
      Predictions predictions,
      ThresholdGrid searchGrid,
      ThresholdGrid curveGrid,
      Boyce boyce,
      MillerCalibration miller) {
    Map<Measure, double[]> measures = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      measures.put(measure, searchGrid.curve(measure));
    }
    double[] thresholds = searchGrid.thresholds();
    List<LogitPoint> logit = new ArrayList<>(logitPoints(predictions.absences, 0));
    logit.addAll(logitPoints(predictions.presences, 1));
    return new Curves(
        new Line(curveGrid.curve(Measure.COMMISSION), curveGrid.curve(Measure.SENSITIVITY)),
        new Line(curveGrid.curve(Measure.RECALL), curveGrid.filledPrecision()),
        thresholds,
        measures,
        boyce.windows(),
        new Line(thresholds, Arrays.stream(thresholds).map(miller::calibrated).toArray()),
        logit,
        histogram(predictions));
  }

  private static List<LogitPoint> logitPoints(double[] sorted, int observed) {
    int count = Math.min(POINTS_PER_CLASS, sorted.length);
    List<LogitPoint> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double p =
          sorted[(int) Math.round(SortedValues.evenlySpaced(0, sorted.length - 1, count, i))];
      points.add(new LogitPoint(Likelihood.logit(p), p, observed));
    }
    return points;
  }

  private static List<Bar> histogram(Predictions predictions) {
    List<Bar> bars = new ArrayList<>();
    for (int i = 0; i < BARS; i++) {
      double from = (double) i / BARS;
      double to = (i + 1.0) / BARS;
      Confusion start = predictions.at(from);
      Confusion end = predictions.at(i == BARS - 1 ? Math.nextUp(to) : to);
      bars.add(
          new Bar(
              from,
              to,
              (int) (end.missedPresences() - start.missedPresences()),
              (int) (end.trueAbsences() - start.trueAbsences())));
    }
    return bars;
  }
}
