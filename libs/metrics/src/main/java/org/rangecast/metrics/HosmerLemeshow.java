package org.rangecast.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.special.Gamma;

/**
 * The goodness of fit of Hosmer and Lemeshow (1980): χ² = Σ (O − E)²/E over the bins and both
 * classes, where O is a count and E the sum of p or of 1 − p.
 *
 * @param degreesOfFreedom the number of bins that hold a row, less 2
 * @param probability the p-value; NaN with fewer than three bins
 * @param rmse the root of the mean of (O − E)², in counts
 */
public record HosmerLemeshow(
    double chiSquared, int degreesOfFreedom, double probability, double rmse, List<Bin> bins) {
  private static final double TAIL = 0.025;
  private static final double QUANTILE_ACCURACY = 1e-13;

  /**
   * One bin that holds a row.
   *
   * @param observed its share of presences, with a 95 % Clopper-Pearson interval
   */
  public record Bin(
      int rows,
      double medianPrediction,
      double meanPrediction,
      double observed,
      double observedLower,
      double observedUpper) {}

  /** Tests at least one complete row. Rows with equal predictions keep their order. */
  public static HosmerLemeshow of(boolean[] present, double[] predicted, Binning binning) {
    double[] sorted = SortedValues.of(predicted);
    boolean[] sortedPresent = inOrderOf(sorted, predicted, present);
    int[] numbers = binning.bins(sorted);
    List<Bin> bins = new ArrayList<>();
    double chiSquared = 0;
    double squares = 0;
    int start = 0;
    while (start < sorted.length) {
      int end = start;
      int presences = 0;
      double expected = 0;
      double expectedAbsent = 0;
      for (; end < sorted.length && numbers[end] == numbers[start]; end++) {
        presences += sortedPresent[end] ? 1 : 0;
        expected += Likelihood.inside(sorted[end]);
        expectedAbsent += 1 - Likelihood.inside(sorted[end]);
      }
      double square = (presences - expected) * (presences - expected);
      chiSquared += square / expected + square / expectedAbsent;
      squares += square;
      bins.add(bin(Arrays.copyOfRange(sorted, start, end), presences, expected));
      start = end;
    }
    int freedom = bins.size() - 2;
    return new HosmerLemeshow(
        chiSquared,
        freedom,
        upperTail(chiSquared, freedom),
        Math.sqrt(squares / bins.size()),
        bins);
  }

  private static double upperTail(double chiSquared, int freedom) {
    return freedom < 1 || !Double.isFinite(chiSquared)
        ? Double.NaN
        : Gamma.regularizedGammaQ(freedom / 2.0, chiSquared / 2);
  }

  private static boolean[] inOrderOf(double[] sorted, double[] predicted, boolean[] present) {
    boolean[] ordered = new boolean[sorted.length];
    int[] placed = new int[sorted.length];
    for (int row = 0; row < predicted.length; row++) {
      int first = SortedValues.below(sorted, predicted[row]);
      ordered[first + placed[first]++] = present[row];
    }
    return ordered;
  }

  private static Bin bin(double[] sorted, int presences, double expected) {
    int rows = sorted.length;
    return new Bin(
        rows,
        SortedValues.quantile(sorted, 0.5),
        expected / rows,
        (double) presences / rows,
        presences == 0 ? 0 : betaQuantile(presences, rows - presences + 1, TAIL),
        presences == rows ? 1 : betaQuantile(presences + 1, rows - presences, 1 - TAIL));
  }

  private static double betaQuantile(int alpha, int beta, double q) {
    return new BetaDistribution(alpha, beta, QUANTILE_ACCURACY).inverseCumulativeProbability(q);
  }
}
