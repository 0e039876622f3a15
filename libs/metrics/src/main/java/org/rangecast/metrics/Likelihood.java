package org.rangecast.metrics;

/**
 * The binomial log-likelihood of predictions as they are given, beside that of predicting the
 * prevalence everywhere, and the measures of explained variation that compare the two.
 *
 * @param model L = Σ [y ln p + (1 − y) ln(1 − p)]
 * @param constant L₀, the same with p = n₁/N
 */
public record Likelihood(double model, double constant, int rows) {
  private static final double MARGIN = 2e-16;

  public static Likelihood of(Predictions predictions) {
    double prevalence = predictions.prevalence();
    return new Likelihood(
        predictions.sum(p -> StrictMath.log(inside(p)), p -> StrictMath.log(1 - inside(p))),
        predictions.presenceCount() * StrictMath.log(prevalence)
            + predictions.absenceCount() * StrictMath.log(1 - prevalence),
        predictions.rows());
  }

  /** The share of deviance explained, 1 − L/L₀, which is also McFadden's pseudo-R². */
  public double d2() {
    return 1 - model / constant;
  }

  /** D² adjusted for the number of parameters, intercept included (Guisan and Zimmermann 2000). */
  public double adjustedD2(int parameters) {
    return parameters >= rows ? Double.NaN : 1 - (1 - d2()) * (rows - 1) / (rows - parameters);
  }

  public double coxSnell() {
    return -StrictMath.expm1(2 * (constant - model) / rows);
  }

  public double nagelkerke() {
    return coxSnell() / -StrictMath.expm1(2 * constant / rows);
  }

  /** A probability moved just off 0 and 1, so that its logarithms are finite. */
  static double inside(double p) {
    return p == 0 ? MARGIN : p == 1 ? 1 - MARGIN : p;
  }

  static double logit(double p) {
    return StrictMath.log(inside(p) / (1 - inside(p)));
  }

  static double logistic(double logit) {
    return 1 / (1 + StrictMath.exp(-logit));
  }
}
