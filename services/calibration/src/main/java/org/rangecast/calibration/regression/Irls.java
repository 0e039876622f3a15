package org.rangecast.calibration.regression;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.algorithm.Contrast;
import org.rangecast.calibration.numeric.Cholesky;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.calibration.numeric.Kernels;

/**
 * Minimises deviance + Σⱼ ridgeⱼ · βⱼ² for a binomial regression by iteratively reweighted least
 * squares (McCullagh and Nelder 1989, section 2.5), halving any step that raises it. It starts, and
 * ends, as R's glm does: when the change is below 10⁻⁸ · (|value| + 0.1).
 */
public final class Irls {
  private static final double TOLERANCE = 1e-8;
  private static final double LEAST_PIVOT = 1e-14;
  private static final int MOST_HALVINGS = 60;

  /** Where the iteration ended. */
  public record Result(double[] coefficients, double deviance, boolean converged) {}

  private final double[][] columns;
  private final Link link;
  private final int ones;
  private final int length;
  private final double[] weights;
  private final double[] eta;
  private final double[] slope;
  private final double[] curvature;
  private final double[][] scaled;

  /**
   * Prepares to fit these rows.
   *
   * @param columns the design, each padded to {@link Kernels#padded} rows
   */
  public Irls(double[][] columns, Contrast rows, Link link) {
    this.columns = columns;
    this.link = link;
    ones = rows.presences();
    length = Kernels.padded(rows.rows());
    weights = Arrays.copyOf(rows.weights(), length);
    eta = new double[length];
    slope = new double[length];
    curvature = new double[length];
    scaled = new double[columns.length][length];
  }

  /**
   * Iterates for at most this many rounds.
   *
   * @param start coefficients to start from, or null to start from the observations
   */
  public Result fit(double[] ridge, double @Nullable [] start, int rounds) {
    double[] beta = start == null ? firstGuess(ridge) : start;
    double deviance = devianceAt(beta);
    double value = deviance + penalty(ridge, beta);
    for (int round = 1; round < rounds; round++) {
      double[] step = dots(slope);
      for (int j = 0; j < step.length; j++) {
        step[j] += ridge[j] * beta[j];
      }
      hessian(ridge).solve(step);
      double before = value;
      double[] next = beta;
      double share = 1;
      for (int halving = 0; halving <= MOST_HALVINGS; halving++, share /= 2) {
        next = beta.clone();
        Columns.addScaled(halving < MOST_HALVINGS ? -share : 0, step, step.length, next);
        deviance = devianceAt(next);
        value = deviance + penalty(ridge, next);
        if (value <= before + 1e-12 * (Math.abs(before) + 0.1)) {
          break;
        }
      }
      beta = next;
      if (Math.abs(value - before) < TOLERANCE * (Math.abs(value) + 0.1)) {
        return new Result(beta, deviance, true);
      }
    }
    return new Result(beta, deviance, false);
  }

  /** The factor of XᵀWX + diag(ridge), where the last fit ended. */
  public Cholesky hessian(double[] ridge) {
    double[] root = new double[length];
    for (int i = 0; i < length; i++) {
      root[i] = Math.sqrt(curvature[i]);
    }
    for (int j = 0; j < columns.length; j++) {
      Columns.multiply(root, columns[j], length, scaled[j]);
    }
    double[][] gram = new double[columns.length][columns.length];
    Kernels.FASTEST.gram(scaled, 0, columns.length, length, gram);
    var factor = new Cholesky(columns.length);
    for (int j = 0; j < columns.length; j++) {
      gram[j][j] += ridge[j];
      factor.append(gram[j], LEAST_PIVOT * Math.max(gram[j][j], LEAST_PIVOT));
    }
    return factor;
  }

  /** For the logit link, how each row's entry of W changes with its η, where the last fit ended. */
  public double[] weightSlopes() {
    double[] slopes = new double[length];
    Arrays.setAll(slopes, i -> curvature[i] * (1 - 2 / (1 + Math.exp(-eta[i]))));
    return slopes;
  }

  /** Xᵀ · values. */
  public double[] dots(double[] values) {
    double[] dots = new double[columns.length];
    Kernels.FASTEST.dots(values, columns, 0, columns.length, length, dots);
    return dots;
  }

  /** One round from P = (w · y + ½) / (w + 1). */
  private double[] firstGuess(double[] ridge) {
    Arrays.setAll(eta, i -> link.of(((i < ones ? weights[i] : 0) + 0.5) / (weights[i] + 1)));
    link.deviance(eta, weights, ones, slope, curvature);
    double[] response = new double[length];
    Arrays.setAll(response, i -> curvature[i] * eta[i] - slope[i]);
    double[] beta = dots(response);
    hessian(ridge).solve(beta);
    return beta;
  }

  private double devianceAt(double[] beta) {
    Arrays.fill(eta, 0);
    for (int j = 0; j < beta.length; j++) {
      Columns.addScaled(beta[j], columns[j], length, eta);
    }
    return link.deviance(eta, weights, ones, slope, curvature);
  }

  private static double penalty(double[] ridge, double[] beta) {
    double sum = 0;
    for (int j = 0; j < beta.length; j++) {
      sum += ridge[j] * beta[j] * beta[j];
    }
    return sum;
  }
}
