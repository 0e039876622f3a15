package org.rangecast.metrics;

import java.util.Arrays;

/**
 * The logistic regression of the observations on the logit of the predictions (Miller, Hui and
 * Tierney 1991). Well calibrated predictions have intercept 0 and slope 1. Both are NaN where no
 * finite fit exists: with one class, constant predictions, or classes that do not overlap.
 */
public record MillerCalibration(double intercept, double slope) {
  private static final MillerCalibration UNDEFINED = new MillerCalibration(Double.NaN, Double.NaN);
  private static final int MAX_ROUNDS = 100;
  private static final double TOLERANCE = 1e-9;

  /** Fits by Newton's method, halving a step that would lower the likelihood. */
  public static MillerCalibration of(Predictions predictions) {
    double[] present = Arrays.stream(predictions.presences).map(Likelihood::logit).toArray();
    double[] absent = Arrays.stream(predictions.absences).map(Likelihood::logit).toArray();
    if (!predictions.hasBothClasses()
        || present[0] >= absent[absent.length - 1]
        || absent[0] >= present[present.length - 1]) {
      return UNDEFINED;
    }
    var fit = new Fit(present, absent, Likelihood.logit(predictions.prevalence()), 0);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double determinant = fit.weight * fit.weightXx - fit.weightX * fit.weightX;
      double toIntercept =
          (fit.weightXx * fit.residual - fit.weightX * fit.residualX) / determinant;
      double toSlope = (fit.weight * fit.residualX - fit.weightX * fit.residual) / determinant;
      double size = Math.abs(toIntercept) + Math.abs(toSlope);
      if (!Double.isFinite(size)) {
        return UNDEFINED;
      }
      if (size < TOLERANCE * (1 + Math.abs(fit.intercept) + Math.abs(fit.slope))) {
        return new MillerCalibration(fit.intercept + toIntercept, fit.slope + toSlope);
      }
      Fit next;
      double share = 1;
      do {
        next =
            new Fit(
                present, absent, fit.intercept + share * toIntercept, fit.slope + share * toSlope);
        share /= 2;
      } while (next.loss > fit.loss * (1 + TOLERANCE) && share > TOLERANCE);
      fit = next;
    }
    return UNDEFINED;
  }

  /** |slope − 1|. */
  public double slopeDifference() {
    return Math.abs(slope - 1);
  }

  /** The share of presences that the regression expects at a prediction. */
  public double calibrated(double prediction) {
    return Likelihood.logistic(intercept + slope * Likelihood.logit(prediction));
  }

  /** The negative log-likelihood and its derivatives at one intercept and slope. */
  private static final class Fit {
    final double intercept;
    final double slope;
    double loss;
    double residual;
    double residualX;
    double weight;
    double weightX;
    double weightXx;

    Fit(double[] present, double[] absent, double intercept, double slope) {
      this.intercept = intercept;
      this.slope = slope;
      add(present, 1);
      add(absent, 0);
    }

    private void add(double[] logits, int observed) {
      for (double x : logits) {
        double link = intercept + slope * x;
        double tail = StrictMath.exp(-Math.abs(link));
        double fitted = (link >= 0 ? 1 : tail) / (1 + tail);
        double variance = tail / ((1 + tail) * (1 + tail));
        loss += Math.max(link, 0) + StrictMath.log1p(tail) - observed * link;
        residual += observed - fitted;
        residualX += (observed - fitted) * x;
        weight += variance;
        weightX += variance * x;
        weightXx += variance * x * x;
      }
    }
  }
}
