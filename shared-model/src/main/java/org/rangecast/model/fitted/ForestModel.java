package org.rangecast.model.fitted;

import java.util.List;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.sample.Predictors;

/** A random forest: the mean over its trees of the vote for presence in a row's leaf. */
@StoredFormat(name = FittedModel.FORMAT, version = FittedModel.VERSION)
public record ForestModel(List<String> variables, List<Levels> levels, Trees trees)
    implements FittedModel {
  @Override
  public double[] predict(Predictors predictors) {
    double[] share = trees.sum(predictors);
    for (int i = 0; i < share.length; i++) {
      share[i] /= trees.nodes().length;
    }
    return Levels.replaceUnknown(levels, predictors, share, 0);
  }

  @Override
  public List<String> usedVariables() {
    return variables.stream()
        .filter(v -> trees.uses(v) || levels.stream().anyMatch(known -> known.variable().equals(v)))
        .toList();
  }
}
