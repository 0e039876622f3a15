package org.rangecast.model.layers;

/** Where a scenario lies in time, which decides whether a change is a gain or a loss. */
public enum Time {
  PRESENT,
  PAST,
  FUTURE
}
