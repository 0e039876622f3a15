package org.rangecast.model.fitted;

import java.util.List;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.sample.Predictors;

/** Boosted trees: the log-odds of presence are the intercept plus the sum of the trees. */
@StoredFormat(name = FittedModel.FORMAT, version = FittedModel.VERSION)
public record BoostedTreesModel(List<String> variables, double intercept, Trees trees)
    implements FittedModel {
  @Override
  public double[] predict(Predictors predictors) {
    double[] link = trees.sum(predictors);
    for (int i = 0; i < link.length; i++) {
      link[i] += intercept;
    }
    return Links.logistic(link);
  }

  @Override
  public List<String> usedVariables() {
    return variables.stream().filter(trees::uses).toList();
  }
}
