package org.rangecast.calibration.maxent;

import java.util.Optional;
import org.rangecast.model.fitted.MaxentTerm;
import org.rangecast.model.fitted.MaxentTerm.Kind;

/**
 * A Maxent feature as the solver sees it: shifted, and scaled to a range of 1. That leaves the
 * solution as it is and makes the problem well conditioned.
 */
sealed interface Feature {
  /** Its weighted sum over the rows, from those of the elementary functions. */
  double sum(Coordinates sums);

  /** Adds this feature, times a coefficient, to a sum of elementary functions. */
  void addTo(Coordinates coefficients, double beta);

  /** Writes its value at each sampled row, times the row's scale. */
  void fill(RowSample sample, double[] out);

  /** What the model's own feature, divided by its range, has more than this one. */
  default double offset() {
    return 0;
  }

  /** The model's term for a coefficient of this feature; none for the intercept. */
  Optional<MaxentTerm> term(Basis basis, double beta);

  /** Whether the other differs from this one only in its knot. */
  default boolean sibling(Feature other) {
    return false;
  }

  /** The constant 1, which has no penalty. The model's own feature is 0. */
  record Intercept() implements Feature {
    @Override
    public double sum(Coordinates sums) {
      return sums.constant;
    }

    @Override
    public void addTo(Coordinates coefficients, double beta) {
      coefficients.constant += beta;
    }

    @Override
    public void fill(RowSample sample, double[] out) {
      System.arraycopy(sample.scale(), 0, out, 0, sample.length());
    }

    @Override
    public double offset() {
      return -1;
    }

    @Override
    public Optional<MaxentTerm> term(Basis basis, double beta) {
      return Optional.empty();
    }
  }

  /**
   * A variable, its square or a product, as onU · zᵤ + onV · zᵥ + onBoth · zᵤ · zᵥ with u ≤ v.
   *
   * @param lo the least value of the model's own feature
   * @param hi its greatest
   */
  record Polynomial(
      Kind kind,
      int u,
      int v,
      double onU,
      double onV,
      double onBoth,
      double offset,
      double lo,
      double hi)
      implements Feature {
    @Override
    public double sum(Coordinates sums) {
      return onU * sums.linear[u] + onV * sums.linear[v] + onBoth * sums.cross[u][v];
    }

    @Override
    public void addTo(Coordinates coefficients, double beta) {
      coefficients.linear[u] += beta * onU;
      coefficients.linear[v] += beta * onV;
      coefficients.cross[u][v] += beta * onBoth;
    }

    @Override
    public void fill(RowSample sample, double[] out) {
      double[] a = sample.z(u);
      double[] b = sample.z(v);
      double[] scale = sample.scale();
      double first = onU;
      double second = onV;
      double both = onBoth;
      for (int i = 0; i < scale.length; i++) {
        out[i] = scale[i] * (a[i] * (first + both * b[i]) + second * b[i]);
      }
    }

    @Override
    public Optional<MaxentTerm> term(Basis basis, double beta) {
      String name = basis.axes[u].name();
      double coefficient = beta / (hi - lo);
      if (kind == Kind.LINEAR) {
        return Optional.of(new MaxentTerm(kind, name, null, null, null, null, coefficient));
      }
      String other = kind == Kind.PRODUCT ? basis.axes[v].name() : null;
      return Optional.of(new MaxentTerm(kind, name, other, lo, hi, null, coefficient));
    }
  }

  /** A ramp from a knot to the maximum (upper), or from the minimum to a knot, less 1. */
  record Hinge(int v, int knot, boolean upper) implements Feature {
    @Override
    public double sum(Coordinates sums) {
      return (upper ? sums.above : sums.below)[v][knot] * slope();
    }

    @Override
    public void addTo(Coordinates coefficients, double beta) {
      (upper ? coefficients.above : coefficients.below)[v][knot] += beta * slope();
    }

    @Override
    public void fill(RowSample sample, double[] out) {
      double[] z = sample.z(v);
      double[] scale = sample.scale();
      double at = Axis.knot(knot);
      double half = slope() / 2;
      double side = upper ? 1 : -1;
      for (int i = 0; i < scale.length; i++) {
        double past = z[i] - at;
        out[i] = scale[i] * half * (past + side * Math.abs(past));
      }
    }

    @Override
    public double offset() {
      return upper ? 0 : 1;
    }

    @Override
    public Optional<MaxentTerm> term(Basis basis, double beta) {
      Axis axis = basis.axes[v];
      double lo = axis.rawKnot(upper ? knot : 0);
      double hi = axis.rawKnot(upper ? Axis.INTERVALS : knot);
      return Optional.of(new MaxentTerm(Kind.HINGE, axis.name(), null, lo, hi, null, beta));
    }

    @Override
    public boolean sibling(Feature other) {
      return other instanceof Hinge hinge && hinge.v == v && hinge.upper == upper;
    }

    private double slope() {
      return (double) Axis.INTERVALS / (upper ? Axis.INTERVALS - knot : knot);
    }
  }

  /** 1 where a variable reaches a threshold, or where a category has a level. */
  record Indicator(int v, int index, boolean threshold) implements Feature {
    @Override
    public double sum(Coordinates sums) {
      return sums.indicator[v][index];
    }

    @Override
    public void addTo(Coordinates coefficients, double beta) {
      coefficients.indicator[v][index] += beta;
    }

    @Override
    public void fill(RowSample sample, double[] out) {
      double[] group = sample.group(v);
      double[] scale = sample.scale();
      double at = index;
      double falls = threshold ? 0 : 1;
      double rises = threshold ? index : index - 1;
      // Two ramps between whole numbers, as they need no branch: one up and, for a level, one down.
      for (int i = 0; i < scale.length; i++) {
        double up = Math.abs(group[i] - rises) - Math.abs(group[i] - rises - 1) + 1;
        double down = Math.abs(group[i] - at) - Math.abs(group[i] - at - 1) + 1;
        out[i] = scale[i] * 0.5 * (up - falls * down);
      }
    }

    @Override
    public Optional<MaxentTerm> term(Basis basis, double beta) {
      Axis axis = basis.axes[v];
      double cut = axis.cuts()[index];
      return Optional.of(
          threshold
              ? new MaxentTerm(Kind.THRESHOLD, axis.name(), null, cut, null, null, beta)
              : new MaxentTerm(Kind.CATEGORY, axis.name(), null, null, null, cut, beta));
    }

    @Override
    public boolean sibling(Feature other) {
      return threshold && other instanceof Indicator indicator && indicator.v == v;
    }
  }
}
