package org.rangecast.calibration.algorithm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.fitted.FittedModel;

/**
 * A fitted model, and what its algorithm can say of the fit. What does not apply is null.
 *
 * @param parameters K: the coefficients that are not zero, without the intercept
 * @param aicc Maxent's AICc, or a regression's AIC; for Maxent null when K ≥ presences − 1
 * @param concave whether a squared term has a positive coefficient
 * @param deviance on the training rows, without any penalty
 * @param objective the value of the function that was minimised
 * @param optimalityGap the largest violation of the optimality conditions, relative to the penalty
 * @param notes sentences for the user, such as that a large table was sampled
 */
public record Fit(
    FittedModel model,
    @Nullable Integer parameters,
    @Nullable Double aicc,
    boolean concave,
    @Nullable Double deviance,
    @Nullable Double objective,
    @Nullable Double optimalityGap,
    List<String> notes) {
  /** The fit of an algorithm that has no likelihood. */
  public static Fit of(FittedModel model, List<String> notes) {
    return new Fit(model, null, null, false, null, null, null, notes);
  }

  /** The fit of an unpenalised regression with this many independent columns. */
  public static Fit ofRegression(
      FittedModel model, int rank, double deviance, boolean concave, List<String> notes) {
    return new Fit(model, rank - 1, deviance + 2 * rank, concave, deviance, null, null, notes);
  }
}
