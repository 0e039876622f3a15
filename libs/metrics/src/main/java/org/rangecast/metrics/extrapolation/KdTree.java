package org.rangecast.metrics.extrapolation;

import java.util.stream.IntStream;

/**
 * A k-d tree with a bounding box per node (Friedman, Bentley and Finkel 1977). Node n has the
 * children 2n and 2n + 1, the root is node 1, and all leaves are at the same depth.
 */
final class KdTree {
  private static final int LEAF_POINTS = 32;

  final int dimensions;
  final int points;

  /** The number of the first leaf, which is also the number of leaves. */
  final int firstLeaf;

  /** The points in leaf order, one after another, with padding to read four at a time. */
  final double[] coordinates;

  private final int[] leafStart;
  private final double[] boxes;
  private final int[] splitDimension;
  private final double[] splitValue;

  /** Indexes the rows of a table given as one array per variable. */
  KdTree(double[][] columns) {
    dimensions = columns.length;
    points = columns[0].length;
    int leaves = 1;
    while ((long) leaves * LEAF_POINTS < points) {
      leaves *= 2;
    }
    firstLeaf = leaves;
    leafStart = new int[leaves + 1];
    leafStart[leaves] = points;
    boxes = new double[4 * leaves * dimensions];
    splitDimension = new int[leaves];
    splitValue = new double[leaves];
    int[] order = IntStream.range(0, points).toArray();
    build(1, columns, order, 0, points);
    coordinates = new double[(points + 3) * dimensions];
    for (int i = 0; i < points; i++) {
      for (int j = 0; j < dimensions; j++) {
        coordinates[i * dimensions + j] = columns[j][order[i]];
      }
    }
  }

  int start(int leaf) {
    return leafStart[leaf - firstLeaf];
  }

  int end(int leaf) {
    return leafStart[leaf - firstLeaf + 1];
  }

  /** The child of an inner node on whose side a point lies. */
  int childTowards(int node, double[] point) {
    return 2 * node + (point[splitDimension[node]] < splitValue[node] ? 0 : 1);
  }

  /** The squared distance from a point to a node's box, which none of its points undercuts. */
  double squaredGap(int node, double[] point) {
    double sum = 0;
    int box = 2 * node * dimensions;
    for (int j = 0; j < dimensions; j++) {
      double below = boxes[box + 2 * j] - point[j];
      double above = point[j] - boxes[box + 2 * j + 1];
      double twiceGap = (below + Math.abs(below)) + (above + Math.abs(above));
      sum += twiceGap * twiceGap;
    }
    return sum / 4;
  }

  private void build(int node, double[][] columns, int[] order, int from, int to) {
    int widest = 0;
    double widestSpan = -1;
    for (int j = 0; j < dimensions; j++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        low = Math.min(low, columns[j][order[i]]);
        high = Math.max(high, columns[j][order[i]]);
      }
      boxes[2 * (node * dimensions + j)] = low;
      boxes[2 * (node * dimensions + j) + 1] = high;
      if (high - low > widestSpan) {
        widestSpan = high - low;
        widest = j;
      }
    }
    if (node >= firstLeaf) {
      leafStart[node - firstLeaf] = from;
      return;
    }
    int middle = (from + to) >>> 1;
    partition(columns[widest], order, from, to - 1, middle);
    splitDimension[node] = widest;
    splitValue[node] = columns[widest][order[middle]];
    build(2 * node, columns, order, from, middle);
    build(2 * node + 1, columns, order, middle, to);
  }

  /** Hoare's selection: puts the row of the given rank in its place, with smaller ones before. */
  private static void partition(double[] values, int[] order, int first, int last, int rank) {
    while (first < last) {
      double pivot = values[order[rank]];
      int left = first;
      int right = last;
      while (left <= right) {
        while (values[order[left]] < pivot) {
          left++;
        }
        while (values[order[right]] > pivot) {
          right--;
        }
        if (left <= right) {
          int moved = order[left];
          order[left++] = order[right];
          order[right--] = moved;
        }
      }
      if (right < rank) {
        first = left;
      }
      if (rank < left) {
        last = right;
      }
    }
  }
}
