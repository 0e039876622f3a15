package org.rangecast.model.fitted;

import java.util.Arrays;

/**
 * A curve of one variable, given by its value and slope at each knot: cubic between the knots
 * (Hermite interpolation) and straight beyond them.
 *
 * @param knots at least two, in rising order
 */
public record Spline(String variable, double[] knots, double[] values, double[] slopes) {
  public double at(double x) {
    int found = Arrays.binarySearch(knots, x);
    int left = found >= 0 ? found : -found - 2;
    if (left < 0 || left == knots.length - 1) {
      int end = Math.max(left, 0);
      return values[end] + slopes[end] * (x - knots[end]);
    }
    double width = knots[left + 1] - knots[left];
    double t = (x - knots[left]) / width;
    double rise = values[left + 1] - values[left];
    double bow = (1 - t) * (slopes[left] * width - rise) + t * (rise - slopes[left + 1] * width);
    return values[left] + t * (rise + (1 - t) * bow);
  }
}
