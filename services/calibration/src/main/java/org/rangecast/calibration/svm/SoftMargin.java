package org.rangecast.calibration.svm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rangecast.calibration.algorithm.Contrast;
import org.rangecast.calibration.algorithm.FitFailure;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.model.fitted.Input;
import org.rangecast.model.fitted.KernelSum;

/**
 * Solves the dual of the soft-margin problem by sequential minimal optimisation, choosing each pair
 * by its second-order gain (Fan, Chen and Lin 2005, Journal of Machine Learning Research 6:
 * 1889–1918). Smile's online solver takes no row weights and draws from a global random stream.
 *
 * <p>The unknowns are signed: 0 ≤ aᵢ ≤ Cwᵢ for a presence, −Cwᵢ ≤ aᵢ ≤ 0 otherwise, and Σ a = 0.
 */
final class SoftMargin {
  private static final double TOLERANCE = 1e-3;
  private static final int MOST_STEPS_PER_ROW = 1000;

  /** How many kernel values are kept for reuse: 128 MB. */
  private static final int CACHED_VALUES = 16_000_000;

  private final double[][] columns;
  private final double[][] points;
  private final double[][] cache;
  private final double[] lower;
  private final double[] upper;
  private final double[] a;

  /** y − Ka, with y = ±1. */
  private final double[] gradient;

  private int cached;

  private SoftMargin(List<Input> inputs, Contrast rows, double cost) {
    int n = rows.rows();
    columns = Input.columns(inputs, rows.predictors());
    points = Columns.transposed(columns, n);
    cache = new double[n][];
    lower = new double[n];
    upper = new double[n];
    a = new double[n];
    gradient = new double[n];
    for (int i = 0; i < n; i++) {
      gradient[i] = rows.present(i) ? 1 : -1;
      (rows.present(i) ? upper : lower)[i] = gradient[i] * cost * rows.weights()[i];
    }
  }

  /** The decision function, which is positive on the presences' side. */
  static KernelSum fit(List<Input> inputs, Contrast rows, double cost) {
    var problem = new SoftMargin(inputs, rows, cost);
    double intercept = problem.solve();
    int[] support = IntStream.range(0, rows.rows()).filter(i -> problem.a[i] != 0).toArray();
    return new KernelSum(
        inputs,
        Arrays.stream(support).mapToObj(i -> problem.points[i]).toArray(double[][]::new),
        Arrays.stream(support).mapToDouble(i -> problem.a[i]).toArray(),
        intercept);
  }

  /** Returns the intercept. */
  private double solve() {
    for (long step = 0; step < (long) MOST_STEPS_PER_ROW * a.length; step++) {
      int rising = 0;
      double highest = Double.NEGATIVE_INFINITY;
      double lowest = Double.POSITIVE_INFINITY;
      for (int i = 0; i < a.length; i++) {
        if (gradient[i] > highest && a[i] < upper[i]) {
          highest = gradient[i];
          rising = i;
        }
        if (gradient[i] < lowest && a[i] > lower[i]) {
          lowest = gradient[i];
        }
      }
      if (highest - lowest < TOLERANCE) {
        return (highest + lowest) / 2;
      }
      exchange(rising);
    }
    throw new FitFailure(
        FitFailure.Reason.NOT_CONVERGED, "The SVM did not converge. Try a smaller cost.");
  }

  /** Raises one unknown, and lowers by as much the one with which that gains most. */
  private void exchange(int rising) {
    double[] first = kernel(rising);
    int falling = rising;
    double best = 0;
    for (int j = 0; j < a.length; j++) {
      double slope = gradient[rising] - gradient[j];
      if (slope > 0 && slope * slope > best * curvature(first[j]) && a[j] > lower[j]) {
        best = slope * slope / curvature(first[j]);
        falling = j;
      }
    }
    double headroom = upper[rising] - a[rising];
    double legroom = a[falling] - lower[falling];
    double free = (gradient[rising] - gradient[falling]) / curvature(first[falling]);
    double amount = Math.min(free, Math.min(headroom, legroom));
    a[rising] = amount == headroom ? upper[rising] : a[rising] + amount;
    a[falling] = amount == legroom ? lower[falling] : a[falling] - amount;
    Columns.addScaled(-amount, first, a.length, gradient);
    Columns.addScaled(amount, kernel(falling), a.length, gradient);
  }

  private static double curvature(double kernel) {
    return 2 - 2 * kernel + 1e-12;
  }

  private double[] kernel(int row) {
    if (cache[row] != null) {
      return cache[row];
    }
    double[] values = new double[a.length];
    KernelSum.kernel(columns, points[row], values);
    if (cached < CACHED_VALUES) {
      cached += values.length;
      cache[row] = values;
    }
    return values;
  }
}
