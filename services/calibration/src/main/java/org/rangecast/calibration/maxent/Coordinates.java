package org.rangecast.calibration.maxent;

/**
 * One number for each elementary function that features are built from. It holds either the
 * functions' coefficients, or their sums over the rows, weighted by a residual.
 */
final class Coordinates {
  /** The function 1. */
  double constant;

  /** z of each variable. */
  final double[] linear;

  /** [u][v], for u ≤ v: the product of their z. */
  final double[][] cross;

  /** [v][k]: max(0, z − knot k). */
  final double[][] above;

  /** [v][k]: min(0, z − knot k). */
  final double[][] below;

  /** [v][k]: 1 where the variable has level k, or reaches threshold k. */
  final double[][] indicator;

  Coordinates(Axis[] axes) {
    linear = new double[axes.length];
    cross = new double[axes.length][axes.length];
    above = new double[axes.length][];
    below = new double[axes.length][];
    indicator = new double[axes.length][];
    for (int v = 0; v < axes.length; v++) {
      above[v] = new double[axes[v].hinged() ? Axis.INTERVALS + 1 : 0];
      below[v] = new double[above[v].length];
      indicator[v] = new double[axes[v].cuts().length];
    }
  }
}
