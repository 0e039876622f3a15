package org.rangecast.uncertainty.extrapolation;

import org.rangecast.metrics.extrapolation.Distance;

/** The study's {@code uncertainty.mop}. Its schema describes each key. */
public record MopSettings(
    Detail detail,
    Measure distance,
    Where where,
    double percentage,
    boolean scale,
    boolean rescale) {

  /** Each level adds maps to the one before. */
  public enum Detail {
    BASIC,
    SIMPLE,
    DETAILED
  }

  /** The distance that is mapped. */
  public enum Measure {
    NONE,
    EUCLIDEAN,
    MAHALANOBIS
  }

  /** The cells whose distance is measured. */
  public enum Where {
    IN_RANGE,
    OUT_OF_RANGE,
    ALL;

    /** Whether a cell with so many variables out of range is measured. NaN is never. */
    boolean includes(double outside) {
      return switch (this) {
        case IN_RANGE -> outside == 0;
        case OUT_OF_RANGE -> outside > 0;
        case ALL -> outside >= 0;
      };
    }
  }

  Distance metric() {
    if (distance == Measure.MAHALANOBIS) {
      return Distance.MAHALANOBIS;
    }
    return scale ? Distance.STANDARDISED : Distance.EUCLIDEAN;
  }
}
