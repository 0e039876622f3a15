package org.rangecast.calibration.algorithm;

import java.util.Arrays;
import org.rangecast.calibration.numeric.Columns;

/** The levels of categorical predictors. */
public final class Categories {
  /** More levels than this suggest a continuous variable, and would make a fit take hours. */
  public static final int MOST_LEVELS = 1000;

  private Categories() {}

  /** The codes that occur, in rising order. */
  public static double[] levels(String variable, double[] codes) {
    double[] levels = Columns.distinct(codes);
    if (levels.length > MOST_LEVELS) {
      throw new FitFailure(
          FitFailure.Reason.TOO_LARGE,
          "The category %s has %d levels, and the limit is %d. Merge levels, or do not list it as categorical."
              .formatted(variable, levels.length, MOST_LEVELS));
    }
    return levels;
  }

  /** Each row's position among the levels. */
  public static int[] positions(double[] levels, double[] codes) {
    int[] positions = new int[codes.length];
    for (int i = 0; i < codes.length; i++) {
      positions[i] = Arrays.binarySearch(levels, codes[i] + 0.0);
    }
    return positions;
  }
}
