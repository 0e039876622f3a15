package org.rangecast.metrics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * What a model predicts at presences and at absences, or at background in their place. Presence is
 * predicted where the value is at least the threshold. The values are sorted once, so each
 * threshold costs two binary searches.
 */
public final class Predictions {
  final double[] presences;
  final double[] absences;

  private Predictions(double[] presences, double[] absences) {
    this.presences = presences;
    this.absences = absences;
  }

  /** The arrays are copied, and NaNs are left out. */
  public static Predictions of(double[] atPresences, double[] atAbsences) {
    return new Predictions(SortedValues.of(atPresences), SortedValues.of(atAbsences));
  }

  /** From one value per row. */
  public static Predictions of(boolean[] present, double[] predicted) {
    return of(where(present, true, predicted), where(present, false, predicted));
  }

  public int presenceCount() {
    return presences.length;
  }

  public int absenceCount() {
    return absences.length;
  }

  public int rows() {
    return presences.length + absences.length;
  }

  public boolean hasBothClasses() {
    return presences.length > 0 && absences.length > 0;
  }

  public double prevalence() {
    return (double) presences.length / rows();
  }

  public Confusion at(double threshold) {
    int missed = SortedValues.below(presences, threshold);
    int trueAbsences = SortedValues.below(absences, threshold);
    return new Confusion(
        presences.length - missed, absences.length - trueAbsences, missed, trueAbsences);
  }

  /**
   * The area under the ROC curve: the chance that a presence is ranked above an absence, a tie
   * counting one half. NaN with one class.
   */
  public double auc() {
    long halves = 0;
    for (double value : presences) {
      halves += (long) SortedValues.below(absences, value) + SortedValues.atMost(absences, value);
    }
    return halves / (2.0 * presences.length * absences.length);
  }

  /** Pearson's correlation of the predictions with presence (1) and absence (0). */
  public double correlation() {
    if (!hasBothClasses() || lowest() == highest()) {
      return Double.NaN;
    }
    double mean = mean();
    DoubleUnaryOperator squared = value -> (value - mean) * (value - mean);
    double variance = sum(squared, squared) / rows();
    return tjur() * Math.sqrt(prevalence() * (1 - prevalence()) / variance);
  }

  /** Tjur's coefficient of discrimination: the mean at presences less the mean at absences. */
  public double tjur() {
    return Arrays.stream(presences).sum() / presences.length
        - Arrays.stream(absences).sum() / absences.length;
  }

  public double mean() {
    return sum(value -> value, value -> value) / rows();
  }

  public double lowest() {
    return Math.min(
        presences.length == 0 ? Double.POSITIVE_INFINITY : presences[0],
        absences.length == 0 ? Double.POSITIVE_INFINITY : absences[0]);
  }

  public double highest() {
    return Math.max(
        presences.length == 0 ? Double.NEGATIVE_INFINITY : presences[presences.length - 1],
        absences.length == 0 ? Double.NEGATIVE_INFINITY : absences[absences.length - 1]);
  }

  /** The quantile q of the values at presences. */
  public double presenceQuantile(double q) {
    return SortedValues.quantile(presences, q);
  }

  /** The sum of one function over the presences' values and another over the absences'. */
  double sum(DoubleUnaryOperator ofPresence, DoubleUnaryOperator ofAbsence) {
    return Arrays.stream(presences).map(ofPresence).sum()
        + Arrays.stream(absences).map(ofAbsence).sum();
  }

  /** All the values, in ascending order. */
  double[] pooled() {
    double[] all = new double[rows()];
    int p = 0;
    int a = 0;
    for (int i = 0; i < all.length; i++) {
      boolean presence =
          a == absences.length || (p < presences.length && presences[p] < absences[a]);
      all[i] = presence ? presences[p++] : absences[a++];
    }
    return all;
  }

  private static double[] where(boolean[] present, boolean wanted, double[] predicted) {
    return IntStream.range(0, present.length)
        .filter(row -> present[row] == wanted)
        .mapToDouble(row -> predicted[row])
        .toArray();
  }
}
