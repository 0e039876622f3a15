package org.rangecast.metrics.extrapolation;

import java.util.Arrays;

/** The levels that a categorical variable has in a reference table. */
public final class Levels {
  private final double[] seen;

  public Levels(double[] reference) {
    seen = Arrays.stream(reference).map(level -> level + 0.0).distinct().sorted().toArray();
  }

  /** Whether this is a level that the reference lacks. A missing value is not. */
  public boolean unseen(double level) {
    // Adding zero turns −0 into 0, which the search would tell apart.
    return !Double.isNaN(level) && Arrays.binarySearch(seen, level + 0.0) < 0;
  }
}
