package org.rangecast.calibration.gaussian;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.rangecast.calibration.algorithm.Contrast;
import org.rangecast.calibration.algorithm.FitFailure;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.calibration.numeric.Kernels;

/**
 * Finds the a that minimises ½ aᵀKa − Σ wᵢ ln Φ(sᵢ fᵢ), with f = μ + Ka and s = 2y − 1, by Newton
 * steps (Rasmussen and Williams 2006, algorithm 3.1). Each is solved by conjugate gradients, which
 * need few products with K since its eigenvalues fall quickly.
 */
final class PosteriorMode {
  private static final int MOST_STEPS = 50;
  private static final double LEAST_GAIN = 1e-6;

  /** Φ underflows a little below this. */
  private static final double LEAST_MARGIN = -35;

  private final double[][] kernel;
  private final Contrast rows;
  private final double mean;
  private final int n;
  private final int length;

  /** Each row of the kernel must be padded with zeros for the {@link Kernels}. */
  PosteriorMode(double[][] kernel, Contrast rows, double mean) {
    this.kernel = kernel;
    this.rows = rows;
    this.mean = mean;
    n = rows.rows();
    length = Kernels.padded(n);
  }

  double[] find() {
    double[] a = new double[length];
    double[] field = new double[length];
    double value = objective(a, field);
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] target = newtonTarget(field);
      double[] next = timesKernel(target);
      double reached = objective(target, next);
      for (int halving = 0; !(reached <= value) && halving < 30; halving++) {
        for (int i = 0; i < n; i++) {
          target[i] = (target[i] + a[i]) / 2;
          next[i] = (next[i] + field[i]) / 2;
        }
        reached = objective(target, next);
      }
      if (value - reached <= LEAST_GAIN) {
        return Arrays.copyOf(target, n);
      }
      a = target;
      field = next;
      value = reached;
    }
    throw new FitFailure(
        FitFailure.Reason.NOT_CONVERGED,
        "The Gaussian process did not converge in %d steps.".formatted(MOST_STEPS));
  }

  /** The objective, given field = Ka. */
  private double objective(double[] a, double[] field) {
    double sum = Columns.dot(a, field, n) / 2;
    for (int i = 0; i < n; i++) {
      sum -= rows.weights()[i] * Math.log(normal(margin(i, field)));
    }
    return sum;
  }

  /** With W the likelihood's curvature, g its slope and b = W · field + g: (I + WK)⁻¹ b. */
  private double[] newtonTarget(double[] field) {
    double[] root = new double[length];
    double[] b = new double[length];
    for (int i = 0; i < n; i++) {
      double margin = margin(i, field);
      double hazard = Math.exp(-margin * margin / 2) / Math.sqrt(2 * Math.PI) / normal(margin);
      double curvature = rows.weights()[i] * hazard * (hazard + margin);
      root[i] = Math.sqrt(curvature);
      b[i] = curvature * field[i] + rows.weights()[i] * (rows.present(i) ? hazard : -hazard);
    }
    double[] right = timesKernel(b);
    Columns.multiply(root, right, n, right);
    double[] solved = solve(root, right);
    Columns.multiply(root, solved, n, solved);
    Columns.addScaled(-1, solved, n, b);
    return b;
  }

  /** Solves (I + R K R) x = right by conjugate gradients, where R is diagonal. */
  private double[] solve(double[] root, double[] right) {
    double[] x = new double[length];
    double[] residual = right.clone();
    double[] direction = right.clone();
    double[] scaled = new double[length];
    double norm = Columns.dot(residual, residual, n);
    double enough = 1e-24 * norm;
    for (int iteration = 0; norm > enough && iteration < 4 * n; iteration++) {
      Columns.multiply(root, direction, n, scaled);
      double[] image = timesKernel(scaled);
      Columns.multiply(root, image, n, image);
      Columns.addScaled(1, direction, n, image);
      double step = norm / Columns.dot(direction, image, n);
      Columns.addScaled(step, direction, n, x);
      Columns.addScaled(-step, image, n, residual);
      double next = Columns.dot(residual, residual, n);
      for (int i = 0; i < n; i++) {
        direction[i] = residual[i] + next / norm * direction[i];
      }
      norm = next;
    }
    return x;
  }

  private double[] timesKernel(double[] vector) {
    double[] image = new double[length];
    Kernels.FASTEST.dots(vector, kernel, 0, n, length, image);
    return image;
  }

  private double margin(int row, double[] field) {
    return Math.max(LEAST_MARGIN, (rows.present(row) ? 1 : -1) * (mean + field[row]));
  }

  private static double normal(double x) {
    return Erf.erfc(-x / Math.sqrt(2)) / 2;
  }
}
