package org.rangecast.calibration.maxent;

import java.util.Arrays;
import org.rangecast.calibration.numeric.Kernels;

/** Some rows of the table, each with a scale, gathered so that features can be written densely. */
final class RowSample {
  /** How many sampled rows each tail of a variable, and each level, should have at least. */
  private static final double ROWS_PER_TAIL = 16;

  /** A tail with less than this share of the curvature counts as having this much. */
  private static final double LEAST_TAIL = 1e-4;

  private final Basis basis;
  private final int[] rows;
  private final double[] scale;
  private final double[][] z;
  private final double[][] group;

  private RowSample(Basis basis, int[] rows, double[] scale) {
    this.basis = basis;
    this.rows = rows;
    this.scale = scale;
    z = new double[basis.axes.length][];
    group = new double[basis.axes.length][];
  }

  /** The first rows, unscaled. */
  static RowSample first(Basis basis, int count) {
    int[] rows = new int[count];
    Arrays.setAll(rows, i -> i);
    double[] scale = new double[count];
    Arrays.fill(scale, 1);
    return new RowSample(basis, rows, scale);
  }

  /**
   * Rows whose scaled Gram matrix estimates the Hessian Σᵢ hᵢ · f(xᵢ) f(xᵢ)ᵀ. They are drawn
   * systematically, so without chance, in proportion to h and more densely where few rows carry a
   * hinge or level. A small table is taken whole.
   *
   * @param size about how many rows to take
   */
  static RowSample forCurvature(Basis basis, double[] h, int size) {
    if (basis.length <= 2 * size) {
      return whole(basis, h);
    }
    double total = 0;
    for (double value : h) {
      total += value;
    }
    double[] rate = new double[h.length];
    Arrays.fill(rate, size / total);
    for (Axis axis : basis.axes) {
      favourTails(axis, h, LEAST_TAIL * total, rate);
    }
    int[] rows = new int[h.length];
    double[] scale = rate;
    int count = 0;
    double due = 0.5;
    for (int i = 0; i < h.length; i++) {
      double chance = Math.min(1, h[i] * rate[i]);
      due += chance;
      if (due >= 1) {
        due -= 1;
        rows[count] = i;
        scale[count++] = Math.sqrt(h[i] / chance);
      }
    }
    int length = Kernels.padded(count);
    Arrays.fill(scale, count, length, 0);
    return new RowSample(basis, Arrays.copyOf(rows, length), Arrays.copyOf(scale, length));
  }

  int length() {
    return scale.length;
  }

  double[] scale() {
    return scale;
  }

  /** A continuous variable's z at these rows. */
  double[] z(int v) {
    if (z[v] == null) {
      double[] all = basis.axes[v].z();
      double[] some = new double[rows.length];
      for (int i = 0; i < some.length; i++) {
        some[i] = all[rows[i]];
      }
      z[v] = some;
    }
    return z[v];
  }

  /** A variable's {@link Axis#group} at these rows. */
  double[] group(int v) {
    if (group[v] == null) {
      int[] all = basis.axes[v].group();
      double[] some = new double[scale.length];
      for (int i = 0; i < some.length; i++) {
        some[i] = all[rows.length == 0 ? i : rows[i]];
      }
      group[v] = some;
    }
    return group[v];
  }

  private static RowSample whole(Basis basis, double[] h) {
    double[] scale = new double[h.length];
    for (int i = 0; i < h.length; i++) {
      scale[i] = Math.sqrt(h[i]);
    }
    var sample = new RowSample(basis, new int[0], scale);
    Arrays.setAll(sample.z, v -> basis.axes[v].z());
    return sample;
  }

  /** Raises the rate of rows in a level, or a tail of the variable, that has little curvature. */
  private static void favourTails(Axis axis, double[] h, double leastMass, double[] rate) {
    if (!axis.hinged() && !axis.grouped()) {
      return;
    }
    byte[] interval = axis.interval();
    int[] group = axis.group();
    boolean hinged = axis.hinged();
    double[] mass = new double[hinged ? Axis.INTERVALS : axis.cuts().length + 1];
    for (int i = 0; i < h.length; i++) {
      mass[hinged ? interval[i] : group[i]] += h[i];
    }
    double total = Arrays.stream(mass).sum();
    double before = 0;
    double[] wanted = new double[mass.length];
    for (int k = 0; k < mass.length; k++) {
      double tail = axis.continuous() ? Math.min(before + mass[k], total - before) : mass[k];
      wanted[k] = ROWS_PER_TAIL / Math.max(tail, leastMass);
      before += mass[k];
    }
    for (int i = 0; i < h.length; i++) {
      double own = wanted[hinged ? interval[i] : group[i]];
      if (own > rate[i]) {
        rate[i] = own;
      }
    }
  }
}
