package org.rangecast.calibration.inspection;

/**
 * The share that a variable or a term has in a model. A model's shares add up to 1.
 *
 * @param share may be negative; NaN where the model could not be refitted without it
 */
public record Contribution(Part by, String name, double share, Importance.Method method) {

  /** What was taken out. */
  public enum Part {
    VARIABLE,
    TERM
  }
}
