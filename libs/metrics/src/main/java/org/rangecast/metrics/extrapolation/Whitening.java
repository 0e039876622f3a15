package org.rangecast.metrics.extrapolation;

import java.util.Arrays;

/**
 * The linear map after which a {@link Distance} is the plain Euclidean one. For Mahalanobis it is
 * L⁻¹(x − mean), with L Lᵀ the covariance. A variable that is constant in the reference, or that
 * the earlier ones determine, has no scale of its own and is left out.
 */
final class Whitening {
  private static final double DEPENDENT = 1e-10;

  private final Distance distance;
  private final double[] means;
  private final double[][] lower;

  Whitening(double[][] reference, Distance distance) {
    this.distance = distance;
    int count = reference.length;
    means = new double[count];
    lower = new double[count][count];
    for (int i = 0; i < count && distance != Distance.EUCLIDEAN; i++) {
      var summary = Arrays.stream(reference[i]).summaryStatistics();
      means[i] = summary.getMin() == summary.getMax() ? summary.getMin() : summary.getAverage();
      double variance = covariance(reference, i, i);
      double unexplained = variance;
      for (int j = 0; j < i && distance == Distance.MAHALANOBIS; j++) {
        if (lower[j][j] > 0) {
          double shared = covariance(reference, i, j);
          for (int m = 0; m < j; m++) {
            shared -= lower[i][m] * lower[j][m];
          }
          lower[i][j] = shared / lower[j][j];
          unexplained -= lower[i][j] * lower[i][j];
        }
      }
      lower[i][i] = unexplained > DEPENDENT * variance ? Math.sqrt(unexplained) : 0;
    }
  }

  /** The points in the new coordinates. A missing value makes its point missing. */
  double[][] apply(double[][] points) {
    if (distance == Distance.EUCLIDEAN) {
      return points;
    }
    double[][] mapped = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      double[] column = points[i].clone();
      for (int j = 0; j < i; j++) {
        for (int row = 0; lower[i][j] != 0 && row < column.length; row++) {
          column[row] -= lower[i][j] * mapped[j][row];
        }
      }
      double scale = lower[i][i] > 0 ? 1 / lower[i][i] : 0;
      for (int row = 0; row < column.length; row++) {
        column[row] = (column[row] - means[i]) * scale;
      }
      mapped[i] = column;
    }
    return mapped;
  }

  private double covariance(double[][] reference, int i, int j) {
    double sum = 0;
    for (int row = 0; row < reference[i].length; row++) {
      sum += (reference[i][row] - means[i]) * (reference[j][row] - means[j]);
    }
    return sum / Math.max(1, reference[i].length - 1);
  }
}
