package org.rangecast.calibration.algorithm;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.annotation.JsonTypeIdResolver;
import java.util.Optional;

/**
 * A way to fit a model, with one value for each of its parameters. Each is a record whose
 * components are the keys of its entry in {@code algorithms.schema.json}, and is listed in {@link
 * Algorithms}. As JSON it is those keys and {@code algorithm}, its name.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.CUSTOM, property = "algorithm")
@JsonTypeIdResolver(Algorithms.ByName.class)
public interface Algorithm {
  /**
   * Fits a model on the calling thread. The result depends on the rows, their order and the seed
   * alone.
   *
   * @param rows may hold both absences and background; the algorithm takes the kind it is made for
   * @throws FitFailure if these rows give no model
   */
  Fit fit(TrainingSet rows, long seed);

  /** Its name in a study, such as {@code maxent}. */
  default String name() {
    return Algorithms.nameOf(getClass());
  }

  /**
   * The same with the parameters that follow the size of the table set for this whole table, so
   * that all its folds are fitted alike. Without this, each fit sets them from its own rows.
   */
  default Algorithm settledFor(TrainingSet wholeTable) {
    return this;
  }

  /** A grid over subsets of the variables skips those with fewer continuous ones than this. */
  default int leastContinuous() {
    return 0;
  }

  /**
   * Whether it nearly memorises its training rows, so that a threshold must be chosen on
   * out-of-fold predictions.
   */
  default boolean memorises() {
    return false;
  }

  /** The same without one of a fitted model's named terms, if the algorithm has such terms. */
  default Optional<Algorithm> without(String term) {
    return Optional.empty();
  }
}
