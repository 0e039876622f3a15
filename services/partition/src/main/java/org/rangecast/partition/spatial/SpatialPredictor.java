package org.rangecast.partition.spatial;

import java.util.Locale;

/**
 * Predictors that say where a place lies, which keep a model near the records (Mendes and others
 * 2020). d is the distance from the place to a presence.
 */
public enum SpatialPredictor {
  X,
  Y,
  /** The least d, stretched to 0…1. */
  NEAREST,
  /** Σ d, stretched to 0…1. */
  CUMULATIVE,
  /** Σ exp(−d²/(2s²)), stretched to 0…1, where s is the largest nearest-neighbour distance. */
  KERNEL,
  /** The least d raised to a power, and perhaps inverted, as fuzzySim's {@code distPres} has it. */
  DISTANCE;

  public String variableName() {
    return "spatial_" + name().toLowerCase(Locale.ROOT);
  }

  /** Whether it is made from the presences, and so knows of those that a fold tests on. */
  public boolean usesPresences() {
    return this != X && this != Y;
  }

  boolean sumsOverPresences() {
    return this == CUMULATIVE || this == KERNEL;
  }
}
