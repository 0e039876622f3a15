package org.rangecast.calibration.maxent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rangecast.calibration.algorithm.FeatureClasses;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.calibration.numeric.Kernels;
import org.rangecast.model.sample.Predictors;

/**
 * Multiplies by the matrix of all elementary functions, and by its transpose, without building it.
 * The 98 hinges of a variable cost one pass over the rows: within a knot interval they are all
 * straight lines, so two sums for each interval are enough.
 */
final class Basis {
  final MaxentTable table;
  final Axis[] axes;
  final Kernels kernels;

  /** The padded number of rows. */
  final int length;

  private final FeatureClasses classes;
  private final int[] continuous;

  /** The z of each continuous variable, and last a column of ones. */
  private final double[][] columns;

  private final double[] scratch;

  Basis(MaxentTable table, FeatureClasses classes, Kernels kernels) {
    this.table = table;
    this.classes = classes;
    this.kernels = kernels;
    Predictors predictors = table.predictors();
    length = table.weights().length;
    axes = new Axis[predictors.variables().size()];
    Arrays.setAll(
        axes, v -> Axis.of(predictors.variables().get(v), predictors.columns()[v], classes));
    continuous = IntStream.range(0, axes.length).filter(v -> axes[v].continuous()).toArray();
    columns = new double[continuous.length + 1][];
    for (int c = 0; c < continuous.length; c++) {
      columns[c] = axes[continuous[c]].z();
    }
    columns[continuous.length] = new double[length];
    Arrays.fill(columns[continuous.length], 1);
    scratch = new double[length];
  }

  double[] minimum() {
    return Arrays.stream(axes).mapToDouble(Axis::minimum).toArray();
  }

  double[] maximum() {
    return Arrays.stream(axes).mapToDouble(Axis::maximum).toArray();
  }

  /** Σᵢ residual[i] · f(row i), for every elementary function f. */
  Coordinates sums(double[] residual) {
    var sums = new Coordinates(axes);
    int count = continuous.length;
    double[] dots = new double[count + 1];
    kernels.dots(residual, columns, 0, count + 1, length, dots);
    sums.constant = dots[count];
    for (int c = 0; c < count; c++) {
      sums.linear[continuous[c]] = dots[c];
    }
    for (int c = 0; c < count; c++) {
      Axis axis = axes[continuous[c]];
      int to = classes.product() ? count : classes.quadratic() ? c + 1 : c;
      if (to > c || axis.hinged()) {
        Columns.multiply(residual, axis.z(), length, scratch);
      }
      kernels.dots(scratch, columns, c, to, length, dots);
      for (int d = c; d < to; d++) {
        sums.cross[continuous[c]][continuous[d]] = dots[d];
      }
      if (axis.hinged()) {
        sumHinges(axis.interval(), residual, sums.above[continuous[c]], sums.below[continuous[c]]);
      }
    }
    for (int v = 0; v < axes.length; v++) {
      if (axes[v].grouped()) {
        sumIndicators(axes[v], residual, sums.indicator[v]);
      }
    }
    return sums;
  }

  /** Sets out[i] to the sum of the elementary functions at row i, times their coefficients. */
  void evaluate(Coordinates coefficients, double[] out) {
    Arrays.fill(out, coefficients.constant);
    for (int u = 0; u < axes.length; u++) {
      Axis axis = axes[u];
      if (axis.continuous()) {
        addPolynomial(u, coefficients.linear[u], coefficients.cross[u], out);
      }
      if (!allZero(coefficients.above[u]) || !allZero(coefficients.below[u])) {
        addHinges(axis, coefficients.above[u], coefficients.below[u], out);
      }
      if (!allZero(coefficients.indicator[u])) {
        addIndicators(axis, coefficients.indicator[u], out);
      }
    }
  }

  /** On entry the scratch column holds residual · z. */
  private void sumHinges(byte[] interval, double[] residual, double[] above, double[] below) {
    double[] bins = new double[128];
    double[] moment = scratch;
    for (int i = 0; i < interval.length; i++) {
      int at = (interval[i] & 63) << 1;
      bins[at] += residual[i];
      bins[at + 1] += moment[i];
    }
    double mass = 0;
    double first = 0;
    for (int k = Axis.INTERVALS - 1; k >= 0; k--) {
      mass += bins[2 * k];
      first += bins[2 * k + 1];
      above[k] = first - Axis.knot(k) * mass;
    }
    mass = 0;
    first = 0;
    for (int k = 1; k <= Axis.INTERVALS; k++) {
      mass += bins[2 * k - 2];
      first += bins[2 * k - 1];
      below[k] = first - Axis.knot(k) * mass;
    }
  }

  private static void sumIndicators(Axis axis, double[] residual, double[] sums) {
    int[] group = axis.group();
    double[] bins = new double[sums.length + 1];
    for (int i = 0; i < group.length; i++) {
      bins[group[i]] += residual[i];
    }
    double reaching = 0;
    for (int k = sums.length - 1; k >= 0; k--) {
      reaching += bins[k + 1];
      sums[k] = axis.continuous() ? reaching : bins[k];
    }
  }

  private void addPolynomial(int u, double linear, double[] cross, double[] out) {
    double[] z = axes[u].z();
    for (int v = u + 1; v < axes.length; v++) {
      if (cross[v] != 0) {
        addProduct(cross[v], z, axes[v].z(), out);
      }
    }
    if (linear != 0 || cross[u] != 0) {
      addParabola(linear, cross[u], z, out);
    }
  }

  private static void addProduct(double scale, double[] a, double[] b, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] += scale * a[i] * b[i];
    }
  }

  private static void addParabola(double linear, double square, double[] z, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] += z[i] * (linear + square * z[i]);
    }
  }

  private static void addHinges(Axis axis, double[] above, double[] below, double[] out) {
    double[] lines = new double[128];
    double slope = 0;
    double level = 0;
    for (int k = 0; k < Axis.INTERVALS; k++) {
      slope += above[k];
      level -= above[k] * Axis.knot(k);
      lines[2 * k] = level;
      lines[2 * k + 1] = slope;
    }
    slope = 0;
    level = 0;
    for (int k = Axis.INTERVALS; k > 0; k--) {
      slope += below[k];
      level -= below[k] * Axis.knot(k);
      lines[2 * k - 2] += level;
      lines[2 * k - 1] += slope;
    }
    byte[] interval = axis.interval();
    double[] z = axis.z();
    for (int i = 0; i < out.length; i++) {
      int at = (interval[i] & 63) << 1;
      out[i] += lines[at] + lines[at + 1] * z[i];
    }
  }

  private static void addIndicators(Axis axis, double[] coefficients, double[] out) {
    double[] byGroup = coefficients;
    if (axis.continuous()) {
      byGroup = new double[coefficients.length + 1];
      for (int k = 0; k < coefficients.length; k++) {
        byGroup[k + 1] = byGroup[k] + coefficients[k];
      }
    }
    int[] group = axis.group();
    for (int i = 0; i < out.length; i++) {
      out[i] += byGroup[group[i]];
    }
  }

  private static boolean allZero(double[] values) {
    for (double value : values) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }
}
