package org.rangecast.uncertainty.extrapolation;

import java.util.Locale;
import org.rangecast.metrics.extrapolation.Ranges;

/** An end of the training range. The variables beyond one make a code, Σ 2ʲ with j from 1. */
public enum Towards {
  LOW,
  HIGH;

  /** The most variables whose code a 64-bit number holds exactly. */
  private static final int MOST_CODED = 52;

  static boolean codesFit(int variables) {
    return variables <= MOST_CODED;
  }

  /** What the variable at this position, from 0, adds to a code. */
  public static long worth(int variable) {
    return 2L << variable;
  }

  boolean beyond(Ranges ranges, int variable, double value) {
    return this == LOW ? ranges.low(variable, value) : ranges.high(variable, value);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String side() {
    return this == LOW ? "below" : "above";
  }
}
