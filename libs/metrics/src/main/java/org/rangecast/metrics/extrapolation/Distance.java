package org.rangecast.metrics.extrapolation;

/** How the distance between two environments is measured. Scales come from the reference alone. */
public enum Distance {
  /** Euclidean, in the variables' own units. */
  EUCLIDEAN,
  /** Euclidean, with each variable divided by its standard deviation. */
  STANDARDISED,
  /** The square root of (a − b)ᵀ C⁻¹ (a − b), with C the sample covariance. */
  MAHALANOBIS
}
