package org.rangecast.model.fitted;

import java.util.List;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.sample.Predictors;

/**
 * An additive logistic model.
 *
 * @param regression the intercept and the categories
 * @param curves what each continuous variable adds to the linear predictor
 */
@StoredFormat(name = FittedModel.FORMAT, version = FittedModel.VERSION)
public record GamModel(List<String> variables, Regression regression, List<Spline> curves)
    implements FittedModel {
  @Override
  public double[] predict(Predictors predictors) {
    return Links.logistic(link(predictors));
  }

  @Override
  public double[] predict(Predictors predictors, OutputScale scale) {
    return scale == OutputScale.LINK ? link(predictors) : predict(predictors);
  }

  @Override
  public List<String> usedVariables() {
    return variables.stream()
        .filter(v -> regression.uses(v) || curves.stream().anyMatch(c -> c.variable().equals(v)))
        .toList();
  }

  private double[] link(Predictors predictors) {
    double[] link = regression.link(predictors);
    for (Spline curve : curves) {
      double[] x = predictors.column(curve.variable());
      for (int i = 0; i < link.length; i++) {
        link[i] += curve.at(x[i]);
      }
    }
    return link;
  }
}
