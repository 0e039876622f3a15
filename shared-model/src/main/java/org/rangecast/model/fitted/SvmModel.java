package org.rangecast.model.fitted;

import java.util.List;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.sample.Predictors;

/**
 * A support vector machine with Platt's probabilities.
 *
 * @param logOdds the decision function, with Platt's slope and intercept multiplied in
 */
@StoredFormat(name = FittedModel.FORMAT, version = FittedModel.VERSION)
public record SvmModel(List<String> variables, KernelSum logOdds, List<Levels> levels)
    implements FittedModel {
  @Override
  public double[] predict(Predictors predictors) {
    return Levels.replaceUnknown(levels, predictors, Links.logistic(logOdds.values(predictors)), 0);
  }
}
