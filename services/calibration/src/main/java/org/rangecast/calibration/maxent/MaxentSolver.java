package org.rangecast.calibration.maxent;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.rangecast.calibration.algorithm.FitFailure;
import org.rangecast.calibration.numeric.Columns;

/**
 * Minimises Maxent's objective at its final penalty, with no path, by proximal Newton steps (Lee,
 * Sun and Saunders 2014, SIAM Journal on Optimization 24: 1420–1443). Each round takes the exact
 * gradient of all features, adds the worst violators to a small working set, minimises a quadratic
 * model on that set, and searches along the line to its minimum.
 */
final class MaxentSolver {
  /** The optimality gap at which a fit ends. */
  static final double GAP = 2e-7;

  /** Gradients of features of range 1 are not known more closely than this. */
  private static final double ROUNDING = 2e-14;

  private static final int MOST_ROUNDS = 400;
  private static final int FIRST_SAMPLE = 1000;
  private static final int ROWS_PER_TERM = 12;
  private static final int LARGEST_SAMPLE = 16_000;

  /** The curvature is sampled anew once η has moved by this weighted root mean square. */
  private static final double STALE = 0.25;

  /** How many violators a round may add, or half the working set if that is more. */
  private static final int NEWCOMERS = 24;

  /**
   * The curvature is also sampled anew, and twice as densely, after this many rounds on one sample.
   */
  private static final int PATIENCE = 20;

  /**
   * The minimum.
   *
   * @param coefficients of the solver's scaled features
   * @param eta the linear predictor of each row
   * @param loss the objective without the penalty
   */
  record Solution(double[] coefficients, double[] eta, double loss, double objective, double gap) {}

  private final Basis basis;
  private final List<Feature> features;
  private final double[] penalty;
  private final Curvature curvature;
  private final double[] beta;
  private final double[] residual;
  private final double[] variance;
  private final double[] direction;
  private double[] eta;
  private double[] trial;
  private double loss;
  private double drift = Double.POSITIVE_INFINITY;
  private int roundsOnSample;
  private int sampleSize = FIRST_SAMPLE;

  MaxentSolver(Basis basis, List<Feature> features, double[] penalty) {
    this.basis = basis;
    this.features = features;
    this.penalty = penalty;
    curvature = new Curvature(basis, features);
    beta = new double[features.size()];
    residual = new double[basis.length];
    variance = new double[basis.length];
    direction = new double[basis.length];
    eta = new double[basis.length];
    trial = new double[basis.length];
  }

  Solution solve() {
    beta[0] = logOddsOfPresence();
    Arrays.fill(eta, beta[0]);
    loss = lossAt(eta);
    double[] gradient = gradient();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (gap(gradient, ROUNDING) <= GAP) {
        return new Solution(beta, eta, loss, loss + penaltyOf(beta, penalty), gap(gradient, 0));
      }
      chooseWorkingSet(gradient);
      double[] step = step(gradient);
      double[] next = gradient();
      double[] change = next.clone();
      Columns.addScaled(-1, gradient, change.length, change);
      curvature.learn(step, change);
      gradient = next;
    }
    throw new FitFailure(
        FitFailure.Reason.NOT_CONVERGED,
        String.format(
            Locale.ROOT,
            "Maxent did not converge: its optimality gap was %.1e after %d rounds. Try a larger multiplier.",
            gap(gradient, 0),
            MOST_ROUNDS));
  }

  private double logOddsOfPresence() {
    double[] weights = basis.table.weights();
    int n = basis.table.presences();
    double presences = Columns.mean(weights, n) * n;
    return Math.log(
        presences / (Columns.mean(weights, weights.length) * weights.length - presences));
  }

  /** The loss at these values of η. It also sets the residuals and variances to theirs. */
  private double lossAt(double[] at) {
    double[] weights = basis.table.weights();
    double sum = basis.kernels.logistic(at, weights, basis.length, residual, variance);
    int n = basis.table.presences();
    Columns.addScaled(-1, weights, n, residual);
    return sum - Columns.dot(weights, at, n);
  }

  private double[] gradient() {
    Coordinates sums = basis.sums(residual);
    double[] gradient = new double[beta.length];
    for (int j = 0; j < gradient.length; j++) {
      gradient[j] = features.get(j).sum(sums);
    }
    return gradient;
  }

  /**
   * The largest violation of the optimality conditions, relative to the penalty. The intercept's
   * gradient counts against every feature, as removing it could shift each by that much.
   */
  private double gap(double[] gradient, double forgiven) {
    double intercept = Math.abs(gradient[0]);
    double gap = intercept - forgiven;
    for (int j = 1; j < beta.length; j++) {
      double violation =
          beta[j] == 0
              ? Math.abs(gradient[j]) - penalty[j]
              : Math.abs(gradient[j] + Math.copySign(penalty[j], beta[j]));
      if (!(violation + intercept - forgiven <= gap * penalty[j])) {
        gap = (violation + intercept - forgiven) / penalty[j];
      }
    }
    return gap;
  }

  private void chooseWorkingSet(double[] gradient) {
    boolean slow = ++roundsOnSample > PATIENCE;
    if (slow) {
      sampleSize = Math.min(LARGEST_SAMPLE, 2 * sampleSize);
    }
    int[] chosen = new int[beta.length];
    int count = 0;
    if (slow || drift > STALE) {
      drift = 0;
      roundsOnSample = 0;
      for (int j = 0; j < beta.length; j++) {
        if (j == 0 || beta[j] != 0) {
          chosen[count++] = j;
        }
      }
      int rows = Math.max(sampleSize, ROWS_PER_TERM * count);
      curvature.restart(RowSample.forCurvature(basis, variance, rows));
    }
    // Each key holds a violation in its upper half, so that sorting puts the worst last.
    long[] violators = new long[beta.length];
    int found = 0;
    for (int j = 1; j < beta.length; j++) {
      if (beta[j] == 0 && Math.abs(gradient[j]) > penalty[j] && !curvature.contains(j)) {
        double ratio = Math.abs(gradient[j]) / penalty[j];
        if (!outdoneBy(j, j - 1, ratio, gradient) && !outdoneBy(j, j + 1, ratio, gradient)) {
          violators[found++] = (long) Float.floatToIntBits((float) (ratio - 1)) << 32 | j;
        }
      }
    }
    Arrays.sort(violators, 0, found);
    int most = Math.max(NEWCOMERS, (count + curvature.working().length) / 2);
    // Products have low penalties and much in common, and would otherwise crowd the knots out.
    int polynomials = most;
    int knots = most;
    for (int v = found - 1; v >= 0; v--) {
      int j = (int) violators[v];
      if (features.get(j) instanceof Feature.Polynomial ? polynomials-- > 0 : knots-- > 0) {
        chosen[count++] = j;
      }
    }
    curvature.add(Arrays.copyOf(chosen, count));
  }

  /** Of a run of violating knots only the peak is tried, since it mostly cures the others too. */
  private boolean outdoneBy(int j, int neighbour, double ratio, double[] gradient) {
    if (neighbour >= beta.length || !features.get(j).sibling(features.get(neighbour))) {
      return false;
    }
    double other = Math.abs(gradient[neighbour]) / penalty[neighbour];
    return beta[neighbour] == 0 && (neighbour < j ? other >= ratio : other > ratio);
  }

  /** Moves towards the quadratic model's minimum, and returns the step on the working set. */
  private double[] step(double[] gradient) {
    int[] working = curvature.working();
    double[] slope = gather(gradient, working);
    double[] rates = gather(penalty, working);
    double[] from = gather(beta, working);
    double[] step = QuadraticLasso.solve(curvature.matrix(), slope, rates, from);
    double before = penaltyOf(from, rates);
    double promised = penaltyOf(step, rates) - before;
    Columns.addScaled(-1, from, from.length, step);
    promised += Columns.dot(slope, step, step.length);

    var change = new Coordinates(basis.axes);
    for (int a = 0; a < working.length; a++) {
      features.get(working[a]).addTo(change, step[a]);
    }
    basis.evaluate(change, direction);

    double objective = loss + before;
    double[] to = new double[from.length];
    for (double length = 1; length > 1e-18; length /= 2) {
      move(from, length, step, to);
      move(eta, length, direction, trial);
      double trialLoss = lossAt(trial);
      double allowed = objective + 0.01 * length * promised + 1e-13 * (1 + Math.abs(objective));
      if (trialLoss + penaltyOf(to, rates) <= allowed) {
        loss = trialLoss;
        accept(working, to, length);
        Columns.addScaled(-1, from, from.length, to);
        return to;
      }
    }
    lossAt(eta);
    roundsOnSample = PATIENCE;
    return new double[0];
  }

  private void accept(int[] working, double[] coefficients, double length) {
    for (int a = 0; a < working.length; a++) {
      beta[working[a]] = coefficients[a];
    }
    double[] old = eta;
    eta = trial;
    trial = old;
    Columns.multiply(variance, direction, basis.length, trial);
    double total =
        Columns.mean(basis.table.weights(), basis.table.presences()) * basis.table.presences();
    drift += length * Math.sqrt(Columns.dot(trial, direction, basis.length) / total);
  }

  private static void move(double[] from, double length, double[] step, double[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] = from[i] + length * step[i];
    }
  }

  private static double[] gather(double[] values, int[] positions) {
    double[] gathered = new double[positions.length];
    for (int a = 0; a < gathered.length; a++) {
      gathered[a] = values[positions[a]];
    }
    return gathered;
  }

  private static double penaltyOf(double[] coefficients, double[] rates) {
    double sum = 0;
    for (int j = 0; j < coefficients.length; j++) {
      sum += rates[j] * Math.abs(coefficients[j]);
    }
    return sum;
  }
}
