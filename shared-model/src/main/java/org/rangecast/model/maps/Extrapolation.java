package org.rangecast.model.maps;

/** What a map shows where a variable is beyond its range in the calibration table. */
public enum Extrapolation {
  /** Values are used as they are. */
  FREE,
  /** Each value is moved to the nearest limit. */
  CLAMP,
  /** Every fit's prediction is 0. */
  NONE
}
