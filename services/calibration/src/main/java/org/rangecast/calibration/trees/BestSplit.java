package org.rangecast.calibration.trees;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The best split of one node that has been offered so far, by least squares. For a response of 0
 * and 1 that is also the best by Gini impurity (Breiman et al. 1984, section 9.4).
 */
final class BestSplit {
  /** A bin of a histogram holds the rows' number, their weight and their weighted response. */
  static final int STRIDE = 3;

  private static final boolean[] NO_LEVELS = {};

  /** −1 until a split has been found. */
  int variable = -1;

  /** For a continuous variable, the last rank or bin that passes and the first that fails. */
  int lower;

  int upper;

  /** For a category, the levels that pass. */
  boolean[] passing = NO_LEVELS;

  private final double rows;
  private final double weight;
  private final double sum;
  private final int leafSize;
  private double score = -1;

  /** Starts the search in a node with this many rows, of this weight and weighted response. */
  BestSplit(double rows, double weight, double sum, int leafSize) {
    this.rows = rows;
    this.weight = weight;
    this.sum = sum;
    this.leafSize = leafSize;
  }

  /** How much the split lowers the sum of squares. */
  double gain() {
    return variable < 0 ? 0 : score - sum * sum / weight;
  }

  /** Offers a cut that passes rows with these totals. */
  void offerCut(int v, int below, int above, double leftRows, double leftWeight, double leftSum) {
    if (improves(leftRows, leftWeight, leftSum)) {
      variable = v;
      lower = below;
      upper = above;
    }
  }

  /** Offers every cut between two bins of a continuous variable. */
  void offerBins(int v, double[] histogram) {
    double leftRows = 0;
    double leftWeight = 0;
    double leftSum = 0;
    int previous = -1;
    for (int bin = 0; bin < histogram.length / STRIDE; bin++) {
      if (histogram[STRIDE * bin] > 0) {
        offerCut(v, previous, bin, leftRows, leftWeight, leftSum);
        leftRows += histogram[STRIDE * bin];
        leftWeight += histogram[STRIDE * bin + 1];
        leftSum += histogram[STRIDE * bin + 2];
        previous = bin;
      }
    }
  }

  /**
   * Offers every split of a category's levels in the order of their mean response, among which is
   * the best of all. A level that the node lacks goes with the heavier side.
   */
  void offerLevels(int v, double[] histogram) {
    int levels = histogram.length / STRIDE;
    int[] order =
        IntStream.range(0, levels)
            .filter(k -> histogram[STRIDE * k] > 0)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    k -> histogram[STRIDE * k + 2] / histogram[STRIDE * k + 1]))
            .mapToInt(Integer::intValue)
            .toArray();
    double leftRows = 0;
    double leftWeight = 0;
    double leftSum = 0;
    for (int taken = 1; taken < order.length; taken++) {
      int at = STRIDE * order[taken - 1];
      leftRows += histogram[at];
      leftWeight += histogram[at + 1];
      leftSum += histogram[at + 2];
      if (improves(leftRows, leftWeight, leftSum)) {
        variable = v;
        passing = new boolean[levels];
        boolean leftIsLighter = 2 * leftWeight <= weight;
        for (int k = 0; k < order.length; k++) {
          passing[order[k]] = (k < taken) == leftIsLighter;
        }
      }
    }
  }

  private boolean improves(double leftRows, double leftWeight, double leftSum) {
    double rightWeight = weight - leftWeight;
    double rightSum = sum - leftSum;
    double product = leftWeight * rightWeight;
    double scaled = leftSum * leftSum * rightWeight + rightSum * rightSum * leftWeight;
    if (scaled > score * product
        && product > 0
        && leftRows >= leafSize
        && rows - leftRows >= leafSize) {
      score = scaled / product;
      return true;
    }
    return false;
  }
}
