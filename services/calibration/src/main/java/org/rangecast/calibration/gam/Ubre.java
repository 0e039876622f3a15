package org.rangecast.calibration.gam;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.algorithm.FitFailure;
import org.rangecast.calibration.gam.AdditiveDesign.Span;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.calibration.numeric.Minimiser;
import org.rangecast.calibration.regression.Irls;

/**
 * Chooses a GAM's smoothing parameters λ to minimise deviance + 2 · edf, and so UBRE, with the
 * exact gradient by ln λ (Wood 2008, Journal of the Royal Statistical Society B 70: 495–518).
 */
final class Ubre {
  /** ln λ stays within this distance of its start, where a curve is straight or all but free. */
  private static final double REACH = 18;

  private static final int MOST_STEPS = 60;
  private static final int MOST_ROUNDS = 100;

  /** The fit at the chosen smoothing parameters, and its effective degrees of freedom. */
  record Optimum(double[] coefficients, double deviance, double edf) {
    double score() {
      return deviance + 2 * edf;
    }
  }

  private final AdditiveDesign design;
  private final List<Span> spans;
  private @Nullable Optimum best;

  Ubre(AdditiveDesign design) {
    this.design = design;
    spans = design.wiggles();
  }

  Optimum minimise() {
    double[] start = new double[spans.size()];
    if (spans.isEmpty()) {
      score(start, start);
    } else {
      Minimiser.minimise(this::score, start, 5e-5, MOST_STEPS);
    }
    if (best == null) {
      throw new FitFailure(
          FitFailure.Reason.NOT_CONVERGED, "The GAM did not converge. Lower its dimension.");
    }
    return best;
  }

  /** The score at ln λ = ln(moderate λ) + REACH · tanh(x / REACH), and its gradient by x. */
  private double score(double[] x, double[] gradient) {
    double[] bounded = Arrays.stream(x).map(value -> Math.tanh(value / REACH)).toArray();
    double[] lambdas = new double[x.length];
    Arrays.setAll(lambdas, s -> design.moderate(spans.get(s)) * Math.exp(REACH * bounded[s]));
    double[] ridge = design.ridge(spans, lambdas);
    Irls.Result fit =
        design.irls.fit(ridge, best == null ? null : best.coefficients(), MOST_ROUNDS);
    double[][] covariance = design.covariance(ridge);
    double[] beta = fit.coefficients();
    double edf = Arrays.stream(AdditiveDesign.freedom(covariance, ridge)).sum();
    var reached = new Optimum(beta, fit.deviance(), edf);
    if (fit.converged() && reached.score() < (best == null ? Double.MAX_VALUE : best.score())) {
      best = reached;
    }

    // With V the covariance and Λ the ridge, dβ = −V · dΛ · β and edf = columns − tr(VΛ).
    double[][] sandwich = sandwich(covariance, ridge);
    double[] byCoefficient = edfThroughWeights(sandwich);
    Arrays.setAll(byCoefficient, j -> 2 * (byCoefficient[j] - ridge[j] * beta[j]));
    double[] byRidge = new double[beta.length];
    for (int j = 0; j < beta.length; j++) {
      double throughBeta = -beta[j] * Columns.dot(covariance[j], byCoefficient, beta.length);
      byRidge[j] = ridge[j] * (throughBeta + 2 * (sandwich[j][j] - covariance[j][j]));
    }
    Arrays.setAll(gradient, s -> spans.get(s).sum(byRidge) * (1 - bounded[s] * bounded[s]));
    return reached.score();
  }

  /** V · Λ · V. */
  private static double[][] sandwich(double[][] covariance, double[] ridge) {
    double[][] product = new double[ridge.length][ridge.length];
    for (int a = 0; a < ridge.length; a++) {
      for (int b = 0; b < ridge.length; b++) {
        Columns.addScaled(covariance[a][b] * ridge[b], covariance[b], ridge.length, product[a]);
      }
    }
    return product;
  }

  /** The gradient of edf by the coefficients, which act through the rows' weights. */
  private double[] edfThroughWeights(double[][] sandwich) {
    double[] slopes = design.irls.weightSlopes();
    int rows = slopes.length;
    double[] quadratic = new double[rows];
    double[] partial = new double[rows];
    for (int a = 0; a < sandwich.length; a++) {
      Arrays.fill(partial, 0);
      for (int b = 0; b <= a; b++) {
        Columns.addScaled((b < a ? 2 : 1) * sandwich[a][b], design.columns[b], rows, partial);
      }
      Columns.multiply(partial, design.columns[a], rows, partial);
      Columns.addScaled(1, partial, rows, quadratic);
    }
    Columns.multiply(quadratic, slopes, rows, quadratic);
    return design.irls.dots(quadratic);
  }
}
