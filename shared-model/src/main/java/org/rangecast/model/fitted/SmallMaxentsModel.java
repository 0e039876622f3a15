package org.rangecast.model.fitted;

import java.util.List;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.sample.Predictors;

/** The mean of the cloglog outputs of several Maxent models, each of a few of the variables. */
@StoredFormat(name = FittedModel.FORMAT, version = FittedModel.VERSION)
public record SmallMaxentsModel(List<String> variables, List<MaxentModel> members)
    implements FittedModel {
  @Override
  public double[] predict(Predictors predictors) {
    double[] mean = new double[predictors.rows()];
    for (MaxentModel member : members) {
      double[] suitability = member.predict(predictors);
      for (int i = 0; i < mean.length; i++) {
        mean[i] += suitability[i];
      }
    }
    for (int i = 0; i < mean.length; i++) {
      mean[i] /= members.size();
    }
    return mean;
  }

  @Override
  public List<String> usedVariables() {
    List<String> used = members.stream().flatMap(m -> m.usedVariables().stream()).toList();
    return variables.stream().filter(used::contains).toList();
  }
}
