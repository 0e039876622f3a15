package org.rangecast.metrics;

/**
 * The thresholds that balance two measures, as modEvA's {@code optiPair} finds them. Thresholds at
 * which either measure is not finite are left out.
 *
 * @param bestSum the least sum if both measures are error rates, otherwise the greatest
 */
public record PairOptima(
    Measure first,
    Measure second,
    Optimum leastDifference,
    Optimum greatestSum,
    Optimum leastSum,
    Optimum bestSum) {

  /** Searches a grid, without the thresholds at which neither measure is above 0. */
  public static PairOptima of(ThresholdGrid grid, Measure first, Measure second) {
    return of(grid, first, second, true);
  }

  /** Searches a grid; {@code skipZeros} leaves out thresholds where neither measure is above 0. */
  public static PairOptima of(
      ThresholdGrid grid, Measure first, Measure second, boolean skipZeros) {
    boolean errorRates = first.best() == Measure.Best.LEAST && second.best() == Measure.Best.LEAST;
    Optimum greatest = grid.greatest(c -> combined(first.of(c), second.of(c), 1, skipZeros));
    // Two error rates of 0 are the best result there is, so the least sum never skips them.
    Optimum least = grid.least(c -> combined(first.of(c), second.of(c), 1, false));
    return new PairOptima(
        first,
        second,
        grid.least(c -> Math.abs(combined(first.of(c), second.of(c), -1, skipZeros))),
        greatest,
        least,
        errorRates ? least : greatest);
  }

  private static double combined(double one, double other, int sign, boolean skipZeros) {
    boolean counts =
        Double.isFinite(one) && Double.isFinite(other) && (!skipZeros || one > 0 || other > 0);
    return counts ? one + sign * other : Double.NaN;
  }
}
