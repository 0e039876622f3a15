package org.rangecast.model.fitted;

import java.util.List;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.sample.Predictors;

/** A binomial regression with the cloglog link: P = 1 − exp(−e^η). Its raw output is e^η. */
@StoredFormat(name = FittedModel.FORMAT, version = FittedModel.VERSION)
public record GlmModel(List<String> variables, Regression regression) implements FittedModel {
  @Override
  public double[] predict(Predictors predictors) {
    return Links.cloglog(regression.link(predictors));
  }

  @Override
  public double[] predict(Predictors predictors, OutputScale scale) {
    return switch (scale) {
      case CLOGLOG, LOGISTIC -> predict(predictors);
      case RAW -> Links.exp(regression.link(predictors));
      case LINK -> regression.link(predictors);
    };
  }

  @Override
  public List<String> usedVariables() {
    return variables.stream().filter(regression::uses).toList();
  }

  @Override
  public List<String> termNames() {
    return regression.terms().stream().map(Regression.Term::name).distinct().toList();
  }
}
