package org.rangecast.calibration.selection;

/** What became of a candidate. */
public enum Fate {
  SELECTED,
  FAILED,
  CONCAVE,
  TOO_MANY_PARAMETERS,
  PARTIAL_ROC,
  OMISSION,
  AICC,
  NOT_BEST,
  NO_SKILL
}
