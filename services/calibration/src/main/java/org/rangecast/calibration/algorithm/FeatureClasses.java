package org.rangecast.calibration.algorithm;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/** A set of feature classes, written as one word of the letters l, q, p, h and t. */
public record FeatureClasses(
    boolean linear, boolean quadratic, boolean product, boolean hinge, boolean threshold) {
  /** Stands for the classes that suit the number of presences. */
  public static final FeatureClasses AUTO = new FeatureClasses(false, false, false, false, false);

  /** The classes of a word with its letters in any order, or of {@code auto}. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static FeatureClasses of(String word) {
    if (word.equals("auto")) {
      return AUTO;
    }
    if (!word.matches("[lqpht]+")) {
      throw new IllegalArgumentException(word + " is not a word of the letters l, q, p, h and t");
    }
    return new FeatureClasses(
        word.contains("l"),
        word.contains("q"),
        word.contains("p"),
        word.contains("h"),
        word.contains("t"));
  }

  /** These classes or, for {@link #AUTO}, those that maxnet takes for this many presences. */
  public FeatureClasses settledFor(int presences) {
    if (!equals(AUTO)) {
      return this;
    }
    return of(presences < 10 ? "l" : presences < 15 ? "lq" : presences < 80 ? "lqh" : "lqph");
  }

  @JsonValue
  @Override
  public String toString() {
    String word =
        (linear ? "l" : "")
            + (quadratic ? "q" : "")
            + (product ? "p" : "")
            + (hinge ? "h" : "")
            + (threshold ? "t" : "");
    return word.isEmpty() ? "auto" : word;
  }
}
