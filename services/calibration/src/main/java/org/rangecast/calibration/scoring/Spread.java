package org.rangecast.calibration.scoring;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A score's mean and standard deviation over the folds in which it is defined; NaN if in none. */
public record Spread(double mean, double sd) {

  public static <T> Spread of(List<T> folds, ToDoubleFunction<T> score) {
    double[] values = new double[folds.size()];
    int count = 0;
    double sum = 0;
    for (T fold : folds) {
      double value = score.applyAsDouble(fold);
      if (!Double.isNaN(value)) {
        values[count++] = value;
        sum += value;
      }
    }
    double mean = sum / count;
    double squares = 0;
    for (int i = 0; i < count; i++) {
      squares += (values[i] - mean) * (values[i] - mean);
    }
    return new Spread(mean, count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1)));
  }

  /** To four decimals, at which kuenm2 compares omission and partial ROC. */
  public Spread rounded() {
    return new Spread(round(mean), round(sd));
  }

  private static double round(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(4, RoundingMode.HALF_EVEN).doubleValue()
        : value;
  }
}
