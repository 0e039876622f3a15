package org.rangecast.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The outcomes at the thresholds i · step from 0 to 1, on which modEvA draws its curves and
 * searches for thresholds. A search skips NaN, and on a tie takes the lowest threshold.
 */
public final class ThresholdGrid {
  public static final double DEFAULT_STEP = 0.01;
  private static final double FINE_STEP = 0.001;

  private final double[] thresholds;
  private final List<Confusion> counts;

  public ThresholdGrid(Predictions predictions, double step) {
    thresholds = new double[(int) (1 / step + 1e-10) + 1];
    Arrays.setAll(thresholds, i -> Math.min(1, i * step));
    counts = Arrays.stream(thresholds).mapToObj(predictions::at).toList();
  }

  /** The step for curves: 0.01 if each third of the range 0 to 1 holds a value, otherwise 0.001. */
  public static double stepForCurves(Predictions predictions) {
    for (int third = 0; third < 3; third++) {
      if (above(predictions, third / 3.0) == above(predictions, (third + 1) / 3.0)) {
        return FINE_STEP;
      }
    }
    return DEFAULT_STEP;
  }

  public double[] thresholds() {
    return thresholds.clone();
  }

  /** A measure at every threshold. */
  public double[] curve(Measure measure) {
    return counts.stream().mapToDouble(measure::of).toArray();
  }

  /** A measure's best value; for one that is best at zero, its least absolute value. */
  public Optimum optimum(Measure measure) {
    return switch (measure.best()) {
      case GREATEST -> greatest(measure::of);
      case LEAST -> least(measure::of);
      case NEAREST_ZERO -> least(c -> Math.abs(measure.of(c)));
    };
  }

  /** Precision, which keeps its last value where nothing is predicted present. */
  public double[] filledPrecision() {
    double[] precision = curve(Measure.PRECISION);
    for (int i = 1; i < precision.length; i++) {
      if (Double.isNaN(precision[i])) {
        precision[i] = precision[i - 1];
      }
    }
    return precision;
  }

  /** The area under the ROC curve by trapezoids through the grid's points only. */
  public double rocArea() {
    return area(curve(Measure.COMMISSION), curve(Measure.SENSITIVITY));
  }

  /** The area under the precision-recall curve, by trapezoids and with no added end point. */
  public double precisionRecallArea() {
    return area(curve(Measure.RECALL), filledPrecision());
  }

  /** The mean precision over the thresholds at which something is predicted present. */
  public double meanPrecision() {
    return Arrays.stream(curve(Measure.PRECISION))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  Optimum greatest(ToDoubleFunction<Confusion> score) {
    Optimum best = Optimum.NONE;
    for (int i = 0; i < thresholds.length; i++) {
      double value = score.applyAsDouble(counts.get(i));
      if (!Double.isNaN(value) && (Double.isNaN(best.value()) || value > best.value())) {
        best = new Optimum(thresholds[i], value);
      }
    }
    return best;
  }

  Optimum least(ToDoubleFunction<Confusion> score) {
    Optimum negated = greatest(c -> -score.applyAsDouble(c));
    return new Optimum(negated.threshold(), -negated.value());
  }

  private static long above(Predictions predictions, double limit) {
    return predictions.at(Math.nextUp(limit)).predictedPresences();
  }

  private static double area(double[] fallingX, double[] y) {
    double area = 0;
    for (int i = 1; i < y.length; i++) {
      area += (fallingX[i - 1] - fallingX[i]) * (y[i - 1] + y[i]) / 2;
    }
    return area;
  }
}
