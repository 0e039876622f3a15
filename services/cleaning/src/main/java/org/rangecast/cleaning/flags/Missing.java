package org.rangecast.cleaning.flags;

/** What becomes of a record for which a test has no answer. */
public enum Missing {
  PASS,
  FLAG;

  public boolean flags() {
    return this == FLAG;
  }
}
