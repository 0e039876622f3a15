package org.rangecast.metrics.extrapolation;

import java.util.Arrays;

/**
 * The exact mean Euclidean distance from points to their k nearest rows of a reference table. A
 * point's result does not depend on which others are asked with it. Safe for several threads.
 */
public final class NearestNeighbours {
  private final KdTree tree;

  /** Indexes a table of at least one row and variable, given as one array per variable. */
  public NearestNeighbours(double[][] reference) {
    tree = new KdTree(reference);
  }

  /**
   * The mean distance of each point to its {@code k} nearest rows.
   *
   * @param points one array per variable; a point with a value that is not finite gets NaN
   */
  public double[] meanDistances(double[][] points, int k) {
    if (k < 1 || k > tree.points) {
      throw new IllegalArgumentException("k is " + k + ", with " + tree.points + " rows");
    }
    double[] distances = new double[points[0].length];
    Arrays.fill(distances, Double.NaN);
    var search = new NeighbourSearch(tree, k);
    double[] point = new double[tree.dimensions];
    for (int row : inLeafOrder(points)) {
      load(points, row, point);
      distances[row] = search.meanDistance(point);
    }
    return distances;
  }

  /** The complete rows, sorted by leaf, so that each search starts from a similar one's radius. */
  private int[] inLeafOrder(double[][] points) {
    int[] leafOf = new int[points[0].length];
    int[] next = new int[tree.firstLeaf + 1];
    double[] point = new double[tree.dimensions];
    for (int row = 0; row < leafOf.length; row++) {
      leafOf[row] = -1;
      if (load(points, row, point)) {
        int node = 1;
        while (node < tree.firstLeaf) {
          node = tree.childTowards(node, point);
        }
        leafOf[row] = node - tree.firstLeaf;
        next[leafOf[row] + 1]++;
      }
    }
    for (int leaf = 0; leaf < tree.firstLeaf; leaf++) {
      next[leaf + 1] += next[leaf];
    }
    int[] order = new int[next[tree.firstLeaf]];
    for (int row = 0; row < leafOf.length; row++) {
      if (leafOf[row] >= 0) {
        order[next[leafOf[row]]++] = row;
      }
    }
    return order;
  }

  private static boolean load(double[][] points, int row, double[] point) {
    boolean finite = true;
    for (int j = 0; j < point.length; j++) {
      point[j] = points[j][row];
      finite &= Double.isFinite(point[j]);
    }
    return finite;
  }
}
