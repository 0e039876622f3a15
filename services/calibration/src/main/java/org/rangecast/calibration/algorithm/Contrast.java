package org.rangecast.calibration.algorithm;

import org.rangecast.model.sample.Predictors;

/**
 * Rows of two classes: first the presences (y = 1), then the absences or background (y = 0).
 *
 * @param weights above 0 for each row
 */
public record Contrast(Predictors predictors, int presences, double[] weights) {
  public int rows() {
    return weights.length;
  }

  public int zeros() {
    return rows() - presences;
  }

  public boolean present(int row) {
    return row < presences;
  }
}
