package org.rangecast.calibration.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Minimises a smooth function by limited-memory BFGS (Nocedal and Wright, Numerical Optimization,
 * section 7.2). Its line search meets the weak Wolfe conditions, which a function that is not
 * convex needs: Smile's does not, and gives up at the first saddle.
 */
public final class Minimiser {
  private static final int MEMORY = 20;
  private static final int MOST_TRIALS = 30;
  private static final double LEAST_DECREASE = 1e-4;
  private static final double LEAST_FLATTENING = 0.9;

  /** A function and its gradient. */
  public interface Smooth {
    /** Returns the value at x, and writes the gradient there. */
    double at(double[] x, double[] gradient);
  }

  private record Point(double[] x, double value, double[] gradient) {
    static Point of(Smooth function, double[] x) {
      double[] gradient = new double[x.length];
      return new Point(x, function.at(x, gradient), gradient);
    }
  }

  /** A step, the change of gradient over it, and their product. */
  private record Secant(double[] step, double[] change, double curvature) {}

  private Minimiser() {}

  /**
   * The point reached from the start in at most this many steps.
   *
   * @param tolerance ends the search once no slope exceeds this share of 1 + |value|
   */
  public static double[] minimise(Smooth function, double[] start, double tolerance, int steps) {
    Point at = Point.of(function, start);
    List<Secant> secants = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      double steepest = Arrays.stream(at.gradient()).map(Math::abs).max().orElse(0);
      if (steepest <= tolerance * (1 + Math.abs(at.value()))) {
        break;
      }
      Point next = search(function, at, uphill(at.gradient(), secants, 1 / steepest));
      if (!(next.value() < at.value())) {
        break;
      }
      double[] moved = minus(next.x(), 1, at.x());
      double[] change = minus(next.gradient(), 1, at.gradient());
      if (dot(moved, change) > 0) {
        secants.add(new Secant(moved, change, dot(moved, change)));
      }
      if (secants.size() > MEMORY) {
        secants.remove(0);
      }
      at = next;
    }
    return at.x();
  }

  /** The estimated inverse Hessian times the gradient, by the two-loop recursion. */
  private static double[] uphill(double[] gradient, List<Secant> secants, double firstScale) {
    double[] rest = gradient;
    double[] shares = new double[secants.size()];
    for (int s = shares.length - 1; s >= 0; s--) {
      shares[s] = dot(secants.get(s).step(), rest) / secants.get(s).curvature();
      rest = minus(rest, shares[s], secants.get(s).change());
    }
    double scale = firstScale;
    if (!secants.isEmpty()) {
      Secant last = secants.get(secants.size() - 1);
      scale = last.curvature() / dot(last.change(), last.change());
    }
    double[] direction = new double[rest.length];
    Columns.addScaled(scale, rest, rest.length, direction);
    for (int s = 0; s < shares.length; s++) {
      Secant secant = secants.get(s);
      double share = shares[s] - dot(secant.change(), direction) / secant.curvature();
      Columns.addScaled(share, secant.step(), direction.length, direction);
    }
    return direction;
  }

  /** Doubles a step that is too short, and bisects once one has been too long. */
  private static Point search(Smooth function, Point from, double[] uphill) {
    double slope = dot(from.gradient(), uphill);
    double tooShort = 0;
    double tooLong = Double.POSITIVE_INFINITY;
    double length = 1;
    Point best = from;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      Point tried = Point.of(function, minus(from.x(), length, uphill));
      if (!(tried.value() <= from.value() - LEAST_DECREASE * length * slope)) {
        tooLong = length;
      } else if (dot(tried.gradient(), uphill) > LEAST_FLATTENING * slope) {
        tooShort = length;
        best = tried;
      } else {
        return tried;
      }
      length = Double.isInfinite(tooLong) ? 2 * length : (tooShort + tooLong) / 2;
    }
    return best;
  }

  private static double[] minus(double[] a, double scale, double[] b) {
    double[] difference = a.clone();
    Columns.addScaled(-scale, b, b.length, difference);
    return difference;
  }

  private static double dot(double[] a, double[] b) {
    return Columns.dot(a, b, a.length);
  }
}
