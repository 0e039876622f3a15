package org.rangecast.calibration.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rangecast.calibration.numeric.Columns;

/**
 * Grows the trees of boosting from histograms. Of two siblings only the smaller is counted: the
 * other's histograms are their parent's less its own.
 */
final class SmallTree {
  /** Bounds a leaf's Newton step, whose divisor vanishes where the fit is already certain. */
  private static final double LARGEST_STEP = 20;

  /** Some of the sampled rows, with their histograms and best split if that is still wanted. */
  private static final class Node {
    final int[] rows;
    final BestSplit split;
    double[][] histograms = new double[0][];
    List<Node> children = List.of();

    Node(int[] rows, BestSplit split) {
      this.rows = rows;
      this.split = split;
    }
  }

  private final Binned[] variables;
  private final double[] weights;
  private final int splits;
  private final int leafSize;
  private final TreesBuilder builder;
  private final int[] allRows;

  SmallTree(Ranked[] ranked, double[] weights, int splits, int leafSize, TreesBuilder builder) {
    variables = Arrays.stream(ranked).map(Binned::of).toArray(Binned[]::new);
    this.weights = weights;
    this.splits = splits;
    this.leafSize = leafSize;
    this.builder = builder;
    allRows = IntStream.range(0, ranked[0].rank().length).toArray();
  }

  /**
   * Grows one tree on the sampled rows, hands it to the builder, and adds it to every row's link.
   *
   * @param excess w · (p − y) of each row
   * @param variance w · p · (1 − p) of each row
   */
  void grow(int[] sampled, double[] excess, double[] variance, double shrinkage, double[] link) {
    Node root = node(sampled, excess);
    search(root, histograms(sampled, excess));
    List<Node> leaves = new ArrayList<>(List.of(root));
    for (int made = 1; made <= splits; made++) {
      Node best = Collections.max(leaves, Comparator.comparingDouble(leaf -> leaf.split.gain()));
      if (!(best.split.gain() > 0)) {
        break;
      }
      int[][] parts = divide(best.rows, best.split);
      best.children = List.of(node(parts[0], excess), node(parts[1], excess));
      leaves.remove(best);
      leaves.addAll(best.children);
      if (made < splits) {
        searchChildren(best, excess);
      }
    }
    emit(root, allRows, excess, variance, shrinkage, link);
    builder.endTree();
  }

  private Node node(int[] rows, double[] excess) {
    return new Node(
        rows, new BestSplit(rows.length, sum(weights, rows), sum(excess, rows), leafSize));
  }

  private void searchChildren(Node parent, double[] excess) {
    int smaller = parent.children.get(0).rows.length <= parent.children.get(1).rows.length ? 0 : 1;
    double[][] counted = histograms(parent.children.get(smaller).rows, excess);
    for (int v = 0; v < variables.length; v++) {
      Columns.addScaled(-1, counted[v], counted[v].length, parent.histograms[v]);
    }
    search(parent.children.get(smaller), counted);
    search(parent.children.get(1 - smaller), parent.histograms);
  }

  private void search(Node node, double[][] histograms) {
    node.histograms = histograms;
    for (int v = 0; v < variables.length; v++) {
      if (variables[v].categorical()) {
        node.split.offerLevels(v, histograms[v]);
      } else {
        node.split.offerBins(v, histograms[v]);
      }
    }
  }

  private double[][] histograms(int[] rows, double[] excess) {
    double[][] histograms = new double[variables.length][];
    for (int v = 0; v < variables.length; v++) {
      short[] bin = variables[v].bin();
      double[] histogram = new double[BestSplit.STRIDE * variables[v].bins()];
      for (int row : rows) {
        int at = BestSplit.STRIDE * bin[row];
        histogram[at]++;
        histogram[at + 1] += weights[row];
        histogram[at + 2] += excess[row];
      }
      histograms[v] = histogram;
    }
    return histograms;
  }

  /** The rows that pass the split, and those that fail it. */
  private int[][] divide(int[] rows, BestSplit split) {
    Binned variable = variables[split.variable];
    int[] passes = new int[variable.bins()];
    Arrays.setAll(
        passes, bin -> (variable.categorical() ? split.passing[bin] : bin <= split.lower) ? 1 : 0);
    short[] bin = variable.bin();
    int[] passed = new int[rows.length];
    int[] failed = new int[rows.length];
    int count = 0;
    for (int r = 0; r < rows.length; r++) {
      passed[count] = rows[r];
      failed[r - count] = rows[r];
      count += passes[bin[rows[r]]];
    }
    return new int[][] {Arrays.copyOf(passed, count), Arrays.copyOf(failed, rows.length - count)};
  }

  /** Writes a branch, which these of all rows reach, sampled or not. */
  private void emit(
      Node node, int[] rows, double[] excess, double[] variance, double shrinkage, double[] link) {
    if (node.children.isEmpty()) {
      double step = -sum(excess, node.rows) / (sum(variance, node.rows) + Double.MIN_NORMAL);
      double value = shrinkage * Math.max(-LARGEST_STEP, Math.min(LARGEST_STEP, step));
      builder.leaf(value);
      for (int row : rows) {
        link[row] += value;
      }
      return;
    }
    BestSplit split = node.split;
    if (variables[split.variable].categorical()) {
      builder.set(split.variable, split.passing);
    } else {
      int firstFailing = variables[split.variable].firstRank()[split.lower + 1];
      builder.cut(split.variable, firstFailing - 1, firstFailing);
    }
    int[][] parts = divide(rows, split);
    emit(node.children.get(0), parts[0], excess, variance, shrinkage, link);
    emit(node.children.get(1), parts[1], excess, variance, shrinkage, link);
  }

  private static double sum(double[] values, int[] rows) {
    double sum = 0;
    for (int row : rows) {
      sum += values[row];
    }
    return sum;
  }
}
