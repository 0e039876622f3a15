package org.rangecast.calibration.trees;

import java.util.Arrays;

/**
 * A predictor in bins: one for each value or level, or for a continuous one with more than 256
 * values, about 256 of equally many rows.
 *
 * @param bin of each row
 * @param firstRank of each bin, and of one past the last
 */
record Binned(boolean categorical, short[] bin, int[] firstRank) {
  private static final int BINS = 256;

  static Binned of(Ranked variable) {
    int ranks = variable.values().length;
    int[] below = variable.rowsBelow();
    int least = variable.categorical() || ranks <= BINS ? 1 : variable.rank().length / BINS;
    int[] firstRank = new int[ranks + 1];
    short[] binOfRank = new short[ranks];
    int last = 0;
    for (int rank = 1; rank < ranks; rank++) {
      if (below[rank] - below[firstRank[last]] >= least) {
        firstRank[++last] = rank;
      }
      binOfRank[rank] = (short) last;
    }
    firstRank[last + 1] = ranks;
    short[] bin = new short[variable.rank().length];
    for (int row = 0; row < bin.length; row++) {
      bin[row] = binOfRank[variable.rank()[row]];
    }
    return new Binned(variable.categorical(), bin, Arrays.copyOf(firstRank, last + 2));
  }

  int bins() {
    return firstRank.length - 1;
  }
}
