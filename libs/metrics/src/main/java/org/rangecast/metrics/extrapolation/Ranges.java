package org.rangecast.metrics.extrapolation;

import java.util.Arrays;

/**
 * The least and greatest value of each variable in a reference table. A value equal to a limit is
 * inside. Tables are one array per variable.
 */
public record Ranges(double[] minima, double[] maxima) {
  public static Ranges of(double[][] reference) {
    return new Ranges(
        Arrays.stream(reference).mapToDouble(c -> Arrays.stream(c).min().orElseThrow()).toArray(),
        Arrays.stream(reference).mapToDouble(c -> Arrays.stream(c).max().orElseThrow()).toArray());
  }

  public boolean low(int variable, double value) {
    return value < minima[variable];
  }

  public boolean high(int variable, double value) {
    return value > maxima[variable];
  }

  /** For each point, how many variables are low or high; NaN where any value is missing. */
  public double[] countOutside(double[][] points) {
    double[] counts = new double[points[0].length];
    for (int j = 0; j < points.length; j++) {
      double[] values = points[j];
      for (int i = 0; i < counts.length; i++) {
        if (!(values[i] >= minima[j] && values[i] <= maxima[j])) {
          counts[i] += Double.isNaN(values[i]) ? Double.NaN : 1;
        }
      }
    }
    return counts;
  }
}
