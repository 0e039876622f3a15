package org.rangecast.model.fitted;

import java.util.List;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.sample.Predictors;

/** A logistic regression: P = 1 / (1 + e^−η). */
@StoredFormat(name = FittedModel.FORMAT, version = FittedModel.VERSION)
public record LogisticModel(List<String> variables, Regression regression) implements FittedModel {
  @Override
  public double[] predict(Predictors predictors) {
    return Links.logistic(regression.link(predictors));
  }

  @Override
  public double[] predict(Predictors predictors, OutputScale scale) {
    return scale == OutputScale.LINK ? regression.link(predictors) : predict(predictors);
  }

  @Override
  public List<String> usedVariables() {
    return variables.stream().filter(regression::uses).toList();
  }
}
