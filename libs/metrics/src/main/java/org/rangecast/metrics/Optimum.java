package org.rangecast.metrics;

/** The best value that a search found, and the threshold that gives it. NaN if there is none. */
public record Optimum(double threshold, double value) {
  static final Optimum NONE = new Optimum(Double.NaN, Double.NaN);
}
