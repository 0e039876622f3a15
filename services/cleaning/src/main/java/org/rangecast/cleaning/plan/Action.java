package org.rangecast.cleaning.plan;

/** What becomes of a flagged record. */
public enum Action {
  REMOVE,
  WARN
}
