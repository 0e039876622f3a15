package org.rangecast.model.fitted;

import java.util.Arrays;
import java.util.List;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.sample.Predictors;

/** A Gaussian process classifier: P = Φ(f), where f is the posterior mode of the latent field. */
@StoredFormat(name = FittedModel.FORMAT, version = FittedModel.VERSION)
public record GaussianProcessModel(List<String> variables, KernelSum latent)
    implements FittedModel {
  @Override
  public double[] predict(Predictors predictors) {
    return Arrays.stream(latent.values(predictors)).map(Links::normal).toArray();
  }
}
