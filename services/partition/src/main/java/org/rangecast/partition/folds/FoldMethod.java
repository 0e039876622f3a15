package org.rangecast.partition.folds;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** A way to divide samples for cross-validation. This is where a new one is registered. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "method")
@JsonSubTypes({
  @JsonSubTypes.Type(name = "kfold", value = RandomFolds.KFold.class),
  @JsonSubTypes.Type(name = "leave_one_out", value = RandomFolds.LeaveOneOut.class),
  @JsonSubTypes.Type(name = "subsample", value = RandomFolds.Subsample.class),
  @JsonSubTypes.Type(name = "bootstrap", value = RandomFolds.Bootstrap.class),
  @JsonSubTypes.Type(name = "blocks", value = Blocks.class),
  @JsonSubTypes.Type(name = "bands", value = Bands.class),
  @JsonSubTypes.Type(name = "environment", value = EnvironmentFolds.class),
  @JsonSubTypes.Type(name = "clusters", value = Clusters.class)
})
public sealed interface FoldMethod permits RandomFolds, SpatialFolds {}
