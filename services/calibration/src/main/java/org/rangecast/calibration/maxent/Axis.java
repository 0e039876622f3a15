package org.rangecast.calibration.maxent;

import java.util.Arrays;
import org.rangecast.calibration.algorithm.Categories;
import org.rangecast.calibration.algorithm.FeatureClasses;
import org.rangecast.model.sample.Variable;

/**
 * One variable, prepared so that its hinges, thresholds and levels need no columns of their own.
 * What the variable does not need is empty.
 *
 * @param z a continuous variable, scaled to run from 0 to 1
 * @param interval each row's place among the hinge knots, from 0 to 48
 * @param cuts a category's levels, or the thresholds' knots
 * @param group each row's level, or the number of thresholds that it reaches
 */
record Axis(
    Variable variable,
    double minimum,
    double maximum,
    double[] z,
    byte[] interval,
    double[] cuts,
    int[] group) {
  static final int INTERVALS = 49;
  static final int THRESHOLDS = 50;

  static Axis of(Variable variable, double[] x, FeatureClasses classes) {
    double minimum = x[0];
    double maximum = x[0];
    for (double value : x) {
      if (value < minimum || value > maximum) {
        minimum = Math.min(minimum, value);
        maximum = Math.max(maximum, value);
      }
    }
    if (variable.categorical()) {
      double[] levels = Categories.levels(variable.name(), x);
      int[] group = Categories.positions(levels, x);
      return new Axis(variable, minimum, maximum, new double[0], new byte[0], levels, group);
    }
    boolean varies = maximum > minimum;
    double[] z = scaled(x, minimum, varies ? 1 / (maximum - minimum) : 0);
    byte[] interval = varies && classes.hinge() ? intervals(z) : new byte[0];
    double[] cuts = new double[varies && classes.threshold() ? THRESHOLDS : 0];
    for (int k = 0; k < cuts.length; k++) {
      cuts[k] = minimum + (k + 1) * ((maximum - minimum) / (THRESHOLDS + 1));
    }
    int[] group = cuts.length == 0 ? new int[0] : reached(cuts, x, z);
    return new Axis(variable, minimum, maximum, z, interval, cuts, group);
  }

  /** A hinge knot on the scale of z. */
  static double knot(int index) {
    return (double) index / INTERVALS;
  }

  /** A hinge knot on the variable's own scale. */
  double rawKnot(int index) {
    return index == INTERVALS ? maximum : minimum + index * (range() / INTERVALS);
  }

  String name() {
    return variable.name();
  }

  double range() {
    return maximum - minimum;
  }

  boolean continuous() {
    return !variable.categorical();
  }

  boolean hinged() {
    return interval.length > 0;
  }

  boolean grouped() {
    return group.length > 0;
  }

  private static double[] scaled(double[] x, double minimum, double scale) {
    double[] z = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      z[i] = (x[i] - minimum) * scale;
    }
    return z;
  }

  private static byte[] intervals(double[] z) {
    byte[] interval = new byte[z.length];
    for (int i = 0; i < z.length; i++) {
      interval[i] = (byte) Math.min(INTERVALS - 1, (int) (z[i] * INTERVALS));
    }
    return interval;
  }

  /** Guesses from z and settles on the raw values, as a value can lie exactly on a knot. */
  private static int[] reached(double[] cuts, double[] x, double[] z) {
    int[] group = new int[x.length];
    Arrays.setAll(
        group,
        i -> {
          int count = Math.min(THRESHOLDS, (int) (z[i] * (THRESHOLDS + 1)));
          while (count < THRESHOLDS && x[i] >= cuts[count]) {
            count++;
          }
          while (count > 0 && x[i] < cuts[count - 1]) {
            count--;
          }
          return count;
        });
    return group;
  }
}
