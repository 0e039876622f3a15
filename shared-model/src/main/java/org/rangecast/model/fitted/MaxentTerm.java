package org.rangecast.model.fitted;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One feature of a Maxent model with its coefficient, on the variables' own scale.
 *
 * @param other a product's second variable
 * @param lo where a hinge starts to rise, a threshold's knot, or the least value in training of a
 *     square or product
 * @param hi where a hinge reaches 1, or the greatest value in training of a square or product
 * @param level a category's code
 */
public record MaxentTerm(
    Kind kind,
    String variable,
    @Nullable String other,
    @Nullable Double lo,
    @Nullable Double hi,
    @Nullable Double level,
    double coefficient) {

  /** The feature classes. */
  public enum Kind {
    /** x. */
    LINEAR,
    /** x². */
    QUADRATIC,
    /** x · z. */
    PRODUCT,
    /** min(1, max(0, (x − lo)/(hi − lo))). */
    HINGE,
    /** 1 if x ≥ lo, else 0. */
    THRESHOLD,
    /** 1 if x is the level, else 0. */
    CATEGORY;

    /** The name of a term, which a variable's hinges, thresholds or levels share. */
    public String termName(String variable, @Nullable String other) {
      return switch (this) {
        case LINEAR -> variable;
        case QUADRATIC -> variable + "^2";
        case PRODUCT -> variable + ":" + other;
        case HINGE -> "hinge(" + variable + ")";
        case THRESHOLD -> "threshold(" + variable + ")";
        case CATEGORY -> "category(" + variable + ")";
      };
    }
  }

  public String name() {
    return kind.termName(variable, other);
  }

  double from() {
    return Objects.requireNonNull(lo);
  }

  double to() {
    return Objects.requireNonNull(hi);
  }
}
