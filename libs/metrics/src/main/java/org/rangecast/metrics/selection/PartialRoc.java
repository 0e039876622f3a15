package org.rangecast.metrics.selection;

import java.util.Arrays;

/**
 * The partial ROC test (Peterson, Papeş and Soberón 2008) on 500 bins, as fpROC defines it. For a
 * draw of half the test presences, the ratio is the area under sensitivity against the share of the
 * area predicted, over the area under the diagonal, both where omission is below a percentage E.
 *
 * <p>fpROC averages 500 random draws. This class gives the limit of that average, over every
 * possible draw, in one pass: see {@link Draws}. It holds where the test values lie in the area,
 * which serves for any E.
 *
 * @param area the number of values in the area sample
 * @param bins each test value's bin, from 0, in ascending order; empty if all values are equal
 * @param atOrAbove for each test value, how many area values are in its bin or a higher one
 * @param above the same for the higher bins alone
 */
public record PartialRoc(int area, int[] bins, int[] atOrAbove, int[] above) {
  private static final int BINS = 500;

  /**
   * The outcome of the test; NaN where it is undefined.
   *
   * @param ratio the mean over the draws that have one; above 1 is better than chance
   * @param p the share of draws without a ratio above 1
   */
  public record Result(double ratio, double p) {}

  /** From finite predictions over the area and at the test presences. */
  public static PartialRoc of(double[] inArea, double[] atTestPresences) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double[] values : new double[][] {inArea, atTestPresences}) {
      for (double value : values) {
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
    }
    if (!(high > low) || inArea.length == 0) {
      return new PartialRoc(inArea.length, new int[0], new int[0], new int[0]);
    }
    double binsPerUnit = (BINS - 1) / (high - low);
    int[] fromBin = new int[BINS + 1];
    for (double value : inArea) {
      fromBin[bin(value, low, binsPerUnit)]++;
    }
    for (int bin = BINS - 1; bin >= 0; bin--) {
      fromBin[bin] += fromBin[bin + 1];
    }
    int[] bins = new int[atTestPresences.length];
    for (int i = 0; i < bins.length; i++) {
      bins[i] = bin(atTestPresences[i], low, binsPerUnit);
    }
    Arrays.sort(bins);
    int[] atOrAbove = new int[bins.length];
    int[] above = new int[bins.length];
    for (int i = 0; i < bins.length; i++) {
      atOrAbove[i] = fromBin[bins[i]];
      above[i] = fromBin[bins[i] + 1];
    }
    return new PartialRoc(inArea.length, bins, atOrAbove, above);
  }

  /** The test over every draw of half the test values, rounded up. */
  public Result at(double percent) {
    return at(percent, (bins.length + 1) / 2);
  }

  /** The test over every draw of a given size, which is at most the number of test values. */
  public Result at(double percent, int drawn) {
    return bins.length == 0
        ? new Result(Double.NaN, Double.NaN)
        : new Draws(this, percent, drawn).result();
  }

  private static int bin(double value, double low, double binsPerUnit) {
    return Math.min(BINS - 1, (int) ((value - low) * binsPerUnit));
  }
}
