package org.rangecast.metrics.extrapolation;

import java.util.Arrays;

/**
 * One thread's searches in a tree. Instead of keeping a heap of the k best, it gathers every row
 * within a radius guessed from the previous search, and finds the k-th with a histogram. Rows are
 * always gathered and summed in tree order, so the guess affects the speed and never the result.
 */
final class NeighbourSearch {
  private static final int BINS = 128;
  private static final double GUESS_MARGIN = 1.12;
  private static final double ROUNDING_MARGIN = 1 + 1e-9;

  private final KdTree tree;
  private final int k;
  private final double[] squares;
  private final double[] tied;
  private final int[] histogram = new int[BINS + 1];
  private final double[] previous;
  private double previousRadius = Double.POSITIVE_INFINITY;
  private int gathered;

  NeighbourSearch(KdTree tree, int k) {
    this.tree = tree;
    this.k = k;
    squares = new double[tree.points + 4];
    tied = new double[tree.points + 1];
    previous = new double[tree.dimensions];
  }

  double meanDistance(double[] point) {
    if (k == 1) {
      return Math.sqrt(nearest(1, point, Double.POSITIVE_INFINITY));
    }
    // By the triangle inequality, the previous point's neighbours all lie within this radius.
    double sure = previousRadius + Math.sqrt(squaredDistance(previous, point));
    double radius = Math.min(sure, previousRadius * GUESS_MARGIN);
    double limit = gatherWithin(radius, point);
    while (gathered < k) {
      boolean growable = radius > 0 && radius < sure;
      double wider = Math.min(sure, radius * (gathered < k / 4 ? 2 : 1.3));
      radius = growable ? wider : radius < sure ? sure : Double.POSITIVE_INFINITY;
      limit = gatherWithin(radius, point);
    }
    double kth = kthSquare(limit);
    previousRadius = Math.sqrt(kth);
    System.arraycopy(point, 0, previous, 0, point.length);

    int closer = 0;
    for (int i = 0; i < gathered; i++) {
      double square = squares[i];
      squares[closer] = square;
      closer += isBelow(square, kth);
    }
    double sum = (k - closer) * previousRadius;
    for (int i = 0; i < closer; i++) {
      sum += Math.sqrt(squares[i]);
    }
    return sum / k;
  }

  private double gatherWithin(double radius, double[] point) {
    double limit = Math.nextUp(radius * radius * ROUNDING_MARGIN);
    gathered = 0;
    gather(1, point, limit);
    return limit;
  }

  private void gather(int node, double[] point, double limit) {
    if (tree.squaredGap(node, point) > limit) {
      return;
    }
    if (node >= tree.firstLeaf) {
      gatherLeaf(node, point, limit);
    } else {
      gather(2 * node, point, limit);
      gather(2 * node + 1, point, limit);
    }
  }

  private void gatherLeaf(int leaf, double[] point, double limit) {
    int from = gathered;
    int to = from + measureLeaf(leaf, point, from);
    int kept = from;
    for (int i = from; i < to; i++) {
      double square = squares[i];
      squares[kept] = square;
      kept += 1 - isBelow(limit, square);
    }
    gathered = kept;
  }

  /** Writes a leaf's squared distances at an offset, four rows at a time, and gives their count. */
  private int measureLeaf(int leaf, double[] point, int offset) {
    double[] rows = tree.coordinates;
    int width = point.length;
    int count = tree.end(leaf) - tree.start(leaf);
    int at = tree.start(leaf) * width;
    for (int i = 0; i < count; i += 4, at += 4 * width) {
      double first = 0;
      double second = 0;
      double third = 0;
      double fourth = 0;
      for (int j = 0; j < width; j++) {
        first += square(rows[at + j] - point[j]);
        second += square(rows[at + width + j] - point[j]);
        third += square(rows[at + 2 * width + j] - point[j]);
        fourth += square(rows[at + 3 * width + j] - point[j]);
      }
      squares[offset + i] = first;
      squares[offset + i + 1] = second;
      squares[offset + i + 2] = third;
      squares[offset + i + 3] = fourth;
    }
    return count;
  }

  /** The k-th smallest of the gathered squares, none of which is above the limit. */
  private double kthSquare(double limit) {
    double scale = Math.min(BINS / limit, Double.MAX_VALUE);
    Arrays.fill(histogram, 0);
    for (int i = 0; i < gathered; i++) {
      histogram[(int) (squares[i] * scale)]++;
    }
    int bin = 0;
    int before = 0;
    while (before + histogram[bin] < k) {
      before += histogram[bin++];
    }
    int inBin = 0;
    for (int i = 0; i < gathered; i++) {
      tied[inBin] = squares[i];
      inBin += (int) (squares[i] * scale) == bin ? 1 : 0;
    }
    Arrays.sort(tied, 0, inBin);
    return tied[k - before - 1];
  }

  /** The least of {@code best} and the squared distances below a node. */
  private double nearest(int node, double[] point, double best) {
    if (node >= tree.firstLeaf) {
      for (int i = measureLeaf(node, point, 0) - 1; i >= 0; i--) {
        best = squares[i] < best ? squares[i] : best;
      }
      return best;
    }
    int near = tree.childTowards(node, point);
    if (tree.squaredGap(near, point) < best) {
      best = nearest(near, point, best);
    }
    return tree.squaredGap(near ^ 1, point) < best ? nearest(near ^ 1, point, best) : best;
  }

  private static double squaredDistance(double[] from, double[] to) {
    double sum = 0;
    for (int j = 0; j < to.length; j++) {
      sum += square(from[j] - to[j]);
    }
    return sum;
  }

  private static double square(double value) {
    return value * value;
  }

  /**
   * 1 if a is below b, else 0, for values that are not negative. It has no branch to mispredict.
   */
  private static int isBelow(double a, double b) {
    return (int) ((Double.doubleToRawLongBits(a) - Double.doubleToRawLongBits(b)) >>> 63);
  }
}
