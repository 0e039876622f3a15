package org.rangecast.metrics.extrapolation;

/**
 * The distance of mobility-oriented parity (Owens et al. 2013; Cobos et al. 2024): the mean
 * distance from a point to the nearest given percentage of the reference rows. MOP's other results,
 * which variables are out of range, come from {@link Ranges}. Tables are one array per variable.
 */
public final class Mop {
  private final Whitening whitening;
  private final NearestNeighbours index;
  private final int neighbours;

  public Mop(double[][] reference, Distance distance, double percentage) {
    whitening = new Whitening(reference, distance);
    index = new NearestNeighbours(whitening.apply(reference));
    neighbours = Math.max(1, (int) Math.rint(reference[0].length * percentage / 100));
  }

  /** How many rows are averaged: the percentage, rounded half to even, and at least 1. */
  public int neighbours() {
    return neighbours;
  }

  /** The distance of each point; NaN where any value is missing. */
  public double[] distances(double[][] points) {
    return index.meanDistances(whitening.apply(points), neighbours);
  }
}
