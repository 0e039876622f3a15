package org.rangecast.model.consensus;

import java.util.Arrays;
import org.rangecast.model.fitted.FittedModel;
import org.rangecast.model.fitted.OutputScale;
import org.rangecast.model.sample.Predictors;

/** The scales on which suitability can be shown. */
public enum MapScale {
  CLOGLOG(OutputScale.CLOGLOG),
  LOGISTIC(OutputScale.LOGISTIC),
  RAW(OutputScale.RAW),
  /** The linear predictor. */
  LINK(OutputScale.LINK),
  /** The percentage of all raw output that lies at places no more suitable than this one. */
  CUMULATIVE(OutputScale.RAW);

  private final OutputScale output;

  MapScale(OutputScale output) {
    this.output = output;
  }

  /** What to ask of a fit. For {@link #CUMULATIVE} that is raw output, still to be accumulated. */
  public OutputScale output() {
    return output;
  }

  /**
   * One fit's values at some places.
   *
   * @param area the places over which cumulative output is summed; unused on other scales
   */
  public double[] predict(FittedModel fit, Predictors places, Predictors area) {
    double[] values = fit.predict(places, output);
    return this == CUMULATIVE ? accumulate(values, fit.predict(area, output)) : values;
  }

  /** For each raw value, 100 × (the sum of the area's values not above it) / (the sum of all). */
  public static double[] accumulate(double[] raw, double[] rawInArea) {
    double[] sorted = rawInArea.clone();
    Arrays.sort(sorted);
    double[] sums = new double[sorted.length + 1];
    for (int i = 0; i < sorted.length; i++) {
      sums[i + 1] = sums[i] + sorted[i];
    }
    double total = sums[sorted.length];
    return Arrays.stream(raw)
        .map(value -> total > 0 ? 100 * (sums[countAtMost(sorted, value)] / total) : 0)
        .toArray();
  }

  private static int countAtMost(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
