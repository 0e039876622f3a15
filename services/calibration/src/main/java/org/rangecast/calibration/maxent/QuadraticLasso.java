package org.rangecast.calibration.maxent;

import org.rangecast.calibration.numeric.Cholesky;
import org.rangecast.calibration.numeric.Columns;

/**
 * Minimises gᵀ(x − β) + ½ (x − β)ᵀ H (x − β) + Σ rⱼ |xⱼ| exactly, by an active-set method (Osborne,
 * Presnell and Turlach 2000, IMA Journal of Numerical Analysis 20: 389–403). Neighbouring hinges
 * are nearly collinear, which costs coordinate descent thousands of sweeps and this method nothing.
 *
 * <p>A column that depends on the active ones gets a tiny pivot. The step then runs along the
 * dependence until some coefficient reaches zero and leaves.
 */
final class QuadraticLasso {
  private static final double LEAST_PIVOT = 1e-12;

  /** A coefficient stays at zero while its gradient exceeds its penalty by less than this share. */
  private static final double SLACK = 1e-8;

  private final double[][] hessian;
  private final double[] penalty;
  private final double[] x;
  private final double[] gradient;
  private final double[] sign;
  private final boolean[] barred;
  private final int[] active;
  private final Cholesky factor;
  private final double[] scratch;

  private QuadraticLasso(double[][] hessian, double[] gradient, double[] penalty, double[] start) {
    this.hessian = hessian;
    this.penalty = penalty;
    this.gradient = gradient.clone();
    x = start.clone();
    sign = new double[x.length];
    barred = new boolean[x.length];
    active = new int[x.length];
    factor = new Cholesky(x.length);
    scratch = new double[x.length];
  }

  /** The minimiser x, found from β. A coefficient without a penalty is always active. */
  static double[] solve(double[][] hessian, double[] gradient, double[] penalty, double[] beta) {
    return new QuadraticLasso(hessian, gradient, penalty, beta).solve();
  }

  private double[] solve() {
    for (int j = 0; j < x.length; j++) {
      if (x[j] != 0 || penalty[j] == 0) {
        activate(j, x[j] < 0 ? -1 : 1);
      }
    }
    // Every pivot lowers the objective, so the limit only guards against cycling by rounding.
    for (int pivot = 0; pivot < 20 * x.length; pivot++) {
      if (stepToMinimumOfFace()) {
        int entering = worstViolator();
        if (entering < 0) {
          break;
        }
        activate(entering, -Math.signum(gradient[entering]));
      }
    }
    return x;
  }

  private void activate(int j, double direction) {
    int size = factor.size();
    active[size] = j;
    sign[j] = direction;
    for (int a = 0; a <= size; a++) {
      scratch[a] = hessian[j][active[a]];
    }
    factor.append(scratch, LEAST_PIVOT * Math.max(hessian[j][j], LEAST_PIVOT));
  }

  /** Returns false if a coefficient reached zero on the way, and left the active set. */
  private boolean stepToMinimumOfFace() {
    int size = factor.size();
    double[] step = scratch;
    for (int a = 0; a < size; a++) {
      step[a] = -(gradient[active[a]] + penalty[active[a]] * sign[active[a]]);
    }
    factor.solve(step);
    double length = 1;
    int leaving = -1;
    for (int a = 0; a < size; a++) {
      int j = active[a];
      if (penalty[j] > 0 && step[a] * sign[j] < 0 && -x[j] / step[a] <= length) {
        length = Math.max(0, -x[j] / step[a]);
        leaving = a;
      }
    }
    for (int a = 0; a < size; a++) {
      x[active[a]] += length * step[a];
      Columns.addScaled(length * step[a], hessian[active[a]], x.length, gradient);
    }
    if (leaving < 0) {
      return true;
    }
    int left = active[leaving];
    x[left] = 0;
    sign[left] = 0;
    barred[left] = length == 0;
    factor.remove(leaving);
    System.arraycopy(active, leaving + 1, active, leaving, size - 1 - leaving);
    return false;
  }

  private int worstViolator() {
    int worst = -1;
    double largest = 1 + SLACK;
    for (int j = 0; j < x.length; j++) {
      if (sign[j] == 0 && !barred[j] && Math.abs(gradient[j]) > largest * penalty[j]) {
        largest = Math.abs(gradient[j]) / penalty[j];
        worst = j;
      }
    }
    return worst;
  }
}
