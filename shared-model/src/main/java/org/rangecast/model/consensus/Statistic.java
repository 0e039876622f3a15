package org.rangecast.model.consensus;

import java.util.Arrays;

/** How several fits' values at one place become one. */
public enum Statistic {
  /** Of an even count, the mean of the middle two. */
  MEDIAN,
  MEAN;

  /**
   * The statistic at each place.
   *
   * @param series one array of places per fit; a single one is returned as it is, not copied
   */
  public double[] across(double[][] series) {
    if (series.length == 1) {
      return series[0];
    }
    double[] combined = new double[series[0].length];
    double[] values = new double[series.length];
    for (int place = 0; place < combined.length; place++) {
      for (int fit = 0; fit < values.length; fit++) {
        values[fit] = series[fit][place];
      }
      combined[place] = this == MEAN ? mean(values) : median(values);
    }
    return combined;
  }

  private static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    int middle = values.length / 2;
    return values.length % 2 == 1 ? values[middle] : (values[middle - 1] + values[middle]) / 2;
  }
}
