package org.rangecast.model.fitted;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.sample.Predictors;

/**
 * One fit of one algorithm: plain data that can predict. Safe for use by several threads. A row's
 * prediction never depends on the other rows that are predicted with it.
 */
@StoredFormat(name = FittedModel.FORMAT, version = FittedModel.VERSION)
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "algorithm")
@JsonSubTypes({
  @JsonSubTypes.Type(name = "maxent", value = MaxentModel.class),
  @JsonSubTypes.Type(name = "small_maxents", value = SmallMaxentsModel.class),
  @JsonSubTypes.Type(name = "glm", value = GlmModel.class),
  @JsonSubTypes.Type(name = "logistic", value = LogisticModel.class),
  @JsonSubTypes.Type(name = "gam", value = GamModel.class),
  @JsonSubTypes.Type(name = "gaussian_process", value = GaussianProcessModel.class),
  @JsonSubTypes.Type(name = "forest", value = ForestModel.class),
  @JsonSubTypes.Type(name = "boosted_trees", value = BoostedTreesModel.class),
  @JsonSubTypes.Type(name = "neural_network", value = NeuralNetworkModel.class),
  @JsonSubTypes.Type(name = "svm", value = SvmModel.class),
  @JsonSubTypes.Type(name = "domain", value = DomainModel.class),
})
public interface FittedModel {
  String FORMAT = "fitted-model";
  int VERSION = 1;

  /** The variables that it was fitted to. */
  List<String> variables();

  /**
   * The suitability of each row, from 0 to 1. Variables are matched by name, others are ignored,
   * and every row must have a value of each.
   */
  double[] predict(Predictors predictors);

  /** The prediction on a given scale. An algorithm that has only one scale gives that. */
  default double[] predict(Predictors predictors, OutputScale scale) {
    return predict(predictors);
  }

  /** The variables that the prediction depends on: those with a term that is not zero. */
  default List<String> usedVariables() {
    return variables();
  }

  /**
   * The names of the terms that are not zero, for an algorithm that can be refitted without one:
   * {@code x}, {@code x^2}, {@code x:z}, {@code hinge(x)}, {@code threshold(x)} or {@code
   * category(x)}.
   */
  default List<String> termNames() {
    return List.of();
  }

  /**
   * For Maxent, the model that holds variables and then features to their training range. Other
   * algorithms have no clamping of their own and return themselves.
   */
  default FittedModel clamped() {
    return this;
  }
}
