package org.rangecast.calibration.trees;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Grows a forest's trees. A node's rows are put in a variable's order without comparing any: each
 * sets the bit of its place in the whole table's order, and the bits are read back.
 */
final class PureTree {
  private final Ranked[] variables;
  private final int presences;
  private final double[] weights;
  private final int mtry;
  private final int leafSize;
  private final TreesBuilder builder;

  /** [variable][row]: the row's place in that variable's order, ties broken by row. */
  private final int[][] place;

  /** [variable][place]: the rank there in the upper half, and the row in the lower. */
  private final long[][] ranked;

  private final long[] places;

  /** Marks the words of {@link #places} that are not zero. */
  private final long[] words;

  private final int[] shuffled;
  private final int[] times;
  private final int[] rows;

  /** The ends in {@link #rows} of the nodes still to be grown, the next one last. */
  private final int[] pending;

  PureTree(
      Ranked[] variables,
      int presences,
      double[] weights,
      int mtry,
      int leafSize,
      TreesBuilder builder) {
    this.variables = variables;
    this.presences = presences;
    this.weights = weights;
    this.mtry = mtry;
    this.leafSize = leafSize;
    this.builder = builder;
    int n = weights.length;
    place = new int[variables.length][n];
    ranked = new long[variables.length][n];
    for (int v = 0; v < variables.length; v++) {
      int[] next = variables[v].rowsBelow();
      for (int row = 0; row < n; row++) {
        int rank = variables[v].rank()[row];
        place[v][row] = next[rank]++;
        ranked[v][place[v][row]] = (long) rank << 32 | row;
      }
    }
    places = new long[n / Long.SIZE + 1];
    words = new long[places.length / Long.SIZE + 1];
    shuffled =
        IntStream.range(0, variables.length)
            .filter(v -> variables[v].values().length > 1)
            .toArray();
    times = new int[n];
    rows = new int[n];
    pending = new int[n + 1];
  }

  /** Grows one tree on the drawn rows, and hands it to the builder. */
  void grow(int[] draws, SplittableRandom random) {
    int distinct = 0;
    for (int row : draws) {
      if (times[row]++ == 0) {
        rows[distinct++] = row;
      }
    }
    int from = 0;
    int open = 0;
    pending[open++] = distinct;
    while (open > 0) {
      int middle = growNode(from, pending[open - 1], random);
      if (middle < 0) {
        from = pending[--open];
      } else {
        pending[open++] = middle;
      }
    }
    builder.endTree();
    Arrays.stream(draws).forEach(row -> times[row] = 0);
  }

  /** Adds a node. Returns where its passing rows now end, or −1 for a leaf. */
  private int growNode(int from, int to, SplittableRandom random) {
    int count = 0;
    double weight = 0;
    double present = 0;
    for (int r = from; r < to; r++) {
      int row = rows[r];
      double own = times[row] * weights[row];
      count += times[row];
      weight += own;
      present += own * response(row);
    }
    var best = new BestSplit(count, weight, present, leafSize);
    boolean divisible = present > 0 && present < weight && count / 2 >= leafSize;
    for (int k = 0; divisible && k < Math.min(mtry, shuffled.length); k++) {
      int other = random.nextInt(k, shuffled.length);
      int v = shuffled[other];
      shuffled[other] = shuffled[k];
      shuffled[k] = v;
      if (variables[v].categorical()) {
        best.offerLevels(v, histogram(variables[v], from, to));
      } else {
        offerCuts(v, from, to, best);
      }
    }
    if (best.variable < 0) {
      builder.leaf(leafSize > 1 ? present / weight : (Math.signum(2 * present - weight) + 1) / 2);
      return -1;
    }
    if (variables[best.variable].categorical()) {
      builder.set(best.variable, best.passing);
    } else {
      builder.cut(best.variable, best.lower, best.upper);
    }
    return partition(from, to, best);
  }

  private void offerCuts(int v, int from, int to, BestSplit best) {
    int[] placeOf = place[v];
    for (int r = from; r < to; r++) {
      int at = placeOf[rows[r]];
      places[at >>> 6] |= 1L << at;
      words[at >>> 12] |= 1L << (at >>> 6);
    }
    long[] inOrder = ranked[v];
    int count = 0;
    double weight = 0;
    double present = 0;
    int previous = -1;
    for (int group = 0; group < words.length; group++) {
      for (long marks = words[group]; marks != 0; marks &= marks - 1) {
        int word = group << 6 | Long.numberOfTrailingZeros(marks);
        for (long bits = places[word]; bits != 0; bits &= bits - 1) {
          long entry = inOrder[word << 6 | Long.numberOfTrailingZeros(bits)];
          int rank = (int) (entry >>> 32);
          int row = (int) entry;
          if (rank != previous) {
            best.offerCut(v, previous, rank, count, weight, present);
          }
          double own = times[row] * weights[row];
          count += times[row];
          weight += own;
          present += own * response(row);
          previous = rank;
        }
        places[word] = 0;
      }
      words[group] = 0;
    }
  }

  private double[] histogram(Ranked category, int from, int to) {
    double[] histogram = new double[BestSplit.STRIDE * category.values().length];
    for (int r = from; r < to; r++) {
      int row = rows[r];
      int at = BestSplit.STRIDE * category.rank()[row];
      histogram[at] += times[row];
      histogram[at + 1] += times[row] * weights[row];
      histogram[at + 2] += times[row] * weights[row] * response(row);
    }
    return histogram;
  }

  private int partition(int from, int to, BestSplit split) {
    Ranked variable = variables[split.variable];
    int middle = from;
    for (int r = from; r < to; r++) {
      int row = rows[r];
      int rank = variable.rank()[row];
      rows[r] = rows[middle];
      rows[middle] = row;
      middle += (variable.categorical() ? split.passing[rank] : rank <= split.lower) ? 1 : 0;
    }
    return middle;
  }

  /** 1 for a presence and else 0, without a branch. */
  private int response(int row) {
    return (row - presences) >>> 31;
  }
}
