package org.rangecast.cleaning.rows;

/** How many of a record's two coordinates must be at fault. */
public enum Axes {
  EITHER,
  BOTH;

  boolean hold(boolean x, boolean y) {
    return this == EITHER ? x || y : x && y;
  }
}
