package org.rangecast.model.fitted;

import java.util.List;
import org.rangecast.model.sample.Predictors;

/** One fit of one algorithm: plain data that can predict. Safe for use by several threads. */
public interface FittedModel {
  /** The variables that it was fitted to. */
  List<String> variables();

  /**
   * The suitability of each row, from 0 to 1. Variables are matched by name, others are ignored,
   * and every row must have a value of each.
   */
  double[] predict(Predictors predictors);
}
