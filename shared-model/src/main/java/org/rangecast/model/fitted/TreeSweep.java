package org.rangecast.model.fitted;

import java.util.Arrays;
import org.rangecast.model.sample.Predictors;

/**
 * Sends 512 rows at a time through decision trees, as sets of bits. The rows that pass each test
 * are worked out once for a block; a node then costs two bit operations for 64 rows, where walking
 * the tree would cost a branch that the processor cannot predict for every row.
 */
final class TreeSweep {
  private static final int WORDS = 8;
  private static final int BLOCK = WORDS * Long.SIZE;

  private final Trees trees;
  private final Predictors predictors;

  /** For each test, where in {@link #passing} its set of rows starts. */
  private final int[] setOfTest;

  private final int[] bucket = new int[BLOCK];
  private final double[] sum = new double[BLOCK];
  private final long[] passing;
  private final long[] votes = new long[WORDS];
  private final long[] stack;

  TreeSweep(Trees trees, Predictors predictors) {
    this.trees = trees;
    this.predictors = predictors;
    int tests = 0;
    int sets = 0;
    for (Trees.Tests variable : trees.tests()) {
      tests += variable.cuts().length + variable.sets().length;
      sets += Math.min(variable.cuts().length, BLOCK) + 1 + variable.sets().length;
    }
    setOfTest = new int[tests];
    passing = new long[sets * WORDS];
    int nodes = Arrays.stream(trees.nodes()).mapToInt(tree -> tree.length).max().orElse(0);
    stack = new long[(nodes / 2 + 2) * WORDS];
  }

  double[] sum() {
    double[] sums = new double[predictors.rows()];
    for (int from = 0; from < sums.length; from += BLOCK) {
      int rows = Math.min(BLOCK, sums.length - from);
      answerTests(from, rows);
      Arrays.fill(sum, 0);
      long[] all = new long[WORDS];
      for (int row = 0; row < rows; row++) {
        all[row / Long.SIZE] |= 1L << row;
      }
      for (int[] tree : trees.nodes()) {
        System.arraycopy(all, 0, stack, 0, WORDS);
        sweep(tree);
      }
      System.arraycopy(sum, 0, sums, from, rows);
    }
    return sums;
  }

  private void answerTests(int from, int rows) {
    Arrays.fill(passing, 0);
    int test = 0;
    int free = 0;
    for (Trees.Tests variable : trees.tests()) {
      double[] x = Arrays.copyOfRange(predictors.column(variable.variable()), from, from + rows);
      if (variable.cuts().length > 0) {
        free = answerCuts(x, variable.cuts(), test, free);
        test += variable.cuts().length;
      }
      if (variable.sets().length > 0) {
        free = answerSets(x, variable.sets(), test, free);
        test += variable.sets().length;
      }
    }
  }

  /** Cuts with no row between them share a set, and each set holds the one before it. */
  private int answerCuts(double[] x, double[] cuts, int firstTest, int free) {
    Arrays.fill(setOfTest, firstTest, firstTest + cuts.length, 0);
    for (int row = 0; row < x.length; row++) {
      bucket[row] = firstCutNotBelow(cuts, x[row]);
      if (bucket[row] < cuts.length) {
        setOfTest[firstTest + bucket[row]] = WORDS;
      }
    }
    int last = free;
    for (int test = firstTest; test < firstTest + cuts.length; test++) {
      last += setOfTest[test];
      setOfTest[test] = last;
    }
    for (int row = 0; row < x.length; row++) {
      if (bucket[row] < cuts.length) {
        passing[setOfTest[firstTest + bucket[row]] + row / Long.SIZE] |= 1L << row;
      }
    }
    for (int word = free + WORDS; word < last + WORDS; word++) {
      passing[word] |= passing[word - WORDS];
    }
    return last + WORDS;
  }

  private int answerSets(double[] x, double[][] sets, int firstTest, int free) {
    double[] levels = Arrays.stream(x).map(code -> code + 0.0).sorted().distinct().toArray();
    long[] rowsOfLevel = new long[levels.length * WORDS];
    for (int row = 0; row < x.length; row++) {
      rowsOfLevel[Arrays.binarySearch(levels, x[row] + 0.0) * WORDS + row / Long.SIZE] |= 1L << row;
    }
    for (int s = 0; s < sets.length; s++) {
      int at = free + s * WORDS;
      setOfTest[firstTest + s] = at;
      for (double code : sets[s]) {
        int level = Arrays.binarySearch(levels, code);
        for (int word = 0; level >= 0 && word < WORDS; word++) {
          passing[at + word] |= rowsOfLevel[level * WORDS + word];
        }
      }
    }
    return free + sets.length * WORDS;
  }

  private static int firstCutNotBelow(double[] cuts, double value) {
    int first = 0;
    for (int count = cuts.length; count > 1; count -= count / 2) {
      first += cuts[first + count / 2 - 1] < value ? count / 2 : 0;
    }
    return cuts[first] < value ? first + 1 : first;
  }

  /** The stack holds the rows of each branch that is still to come, the next one on top. */
  private void sweep(int[] tree) {
    long[] rows = stack;
    double[] leaves = trees.leaves();
    int top = 0;
    for (int node : tree) {
      if (node >= 0) {
        int set = setOfTest[node];
        for (int word = 0; word < WORDS; word++) {
          long passed = rows[top + word] & passing[set + word];
          rows[top + word] ^= passed;
          rows[top + WORDS + word] = passed;
        }
        top += WORDS;
      } else {
        double leaf = leaves[-1 - node];
        if (leaf == 1) {
          for (int word = 0; word < WORDS; word++) {
            votes[word] |= rows[top + word];
          }
        } else if (leaf != 0) {
          add(leaf, rows, top);
        }
        top -= WORDS;
      }
    }
    add(1, votes, 0);
    Arrays.fill(votes, 0);
  }

  private void add(double value, long[] rows, int start) {
    for (int word = 0; word < WORDS; word++) {
      for (long bits = rows[start + word]; bits != 0; bits &= bits - 1) {
        sum[word * Long.SIZE + Long.numberOfTrailingZeros(bits)] += value;
      }
    }
  }
}
