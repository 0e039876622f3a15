package org.rangecast.metrics.extrapolation;

/**
 * Shape (Velazco et al. 2024): 100 × the distance from a point to the nearest training row, over
 * the mean distance from the training rows to their centroid. Variables are always standardised.
 * Tables are one array per variable.
 */
public final class Shape {
  private final Whitening whitening;
  private final NearestNeighbours index;
  private final double dispersion;

  public Shape(double[][] training, Distance distance) {
    whitening =
        new Whitening(training, distance == Distance.EUCLIDEAN ? Distance.STANDARDISED : distance);
    double[][] centred = whitening.apply(training);
    index = new NearestNeighbours(centred);
    double sum = 0;
    for (int row = 0; row < centred[0].length; row++) {
      double square = 0;
      for (double[] column : centred) {
        square += column[row] * column[row];
      }
      sum += Math.sqrt(square);
    }
    dispersion = sum / centred[0].length;
  }

  /** The Shape of each point; NaN where any value is missing. */
  public double[] values(double[][] points) {
    double[] values = index.meanDistances(whitening.apply(points), 1);
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] == 0 ? 0 : 100 * values[i] / dispersion;
    }
    return values;
  }
}
