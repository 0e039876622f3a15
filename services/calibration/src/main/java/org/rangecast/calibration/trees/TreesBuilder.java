package org.rangecast.calibration.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangecast.calibration.algorithm.FitFailure;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.model.fitted.Trees;

/** Collects trees node by node, in preorder, and numbers their distinct tests and leaves. */
final class TreesBuilder {
  /** A model of this many nodes is about 30 MB as JSON. */
  private static final int MOST_NODES = 5_000_000;

  private final Ranked[] variables;

  /** The owner of leaves, after the variables that own tests. */
  private final int leaf;

  private final List<Map<List<Double>, Integer>> sets;
  private final IntStream.Builder ends = IntStream.builder();
  private int[] owners = new int[1024];

  /** A cut, the number of a set, or a leaf's value. */
  private double[] values = new double[1024];

  private int count;

  TreesBuilder(Ranked[] variables) {
    this.variables = variables;
    leaf = variables.length;
    sets = Stream.<Map<List<Double>, Integer>>generate(LinkedHashMap::new).limit(leaf).toList();
  }

  /** Adds the test that passes a continuous variable's lower rank and fails its upper one. */
  void cut(int variable, int lowerRank, int upperRank) {
    add(variable, variables[variable].cutBetween(lowerRank, upperRank));
  }

  /** Adds the test that passes the marked levels of a category. */
  void set(int variable, boolean[] passing) {
    double[] levels = variables[variable].values();
    List<Double> codes =
        IntStream.range(0, levels.length).filter(k -> passing[k]).mapToObj(k -> levels[k]).toList();
    Map<List<Double>, Integer> known = sets.get(variable);
    add(variable, known.computeIfAbsent(codes, fresh -> known.size()));
  }

  void leaf(double value) {
    add(leaf, value + 0.0);
  }

  void endTree() {
    ends.add(count);
  }

  Trees build() {
    DoubleStream.Builder[] owned = new DoubleStream.Builder[leaf + 1];
    Arrays.setAll(owned, owner -> DoubleStream.builder());
    for (int node = 0; node < count; node++) {
      owned[owners[node]].add(values[node]);
    }
    double[][] distinct = new double[leaf + 1][];
    Arrays.setAll(distinct, owner -> Columns.distinct(owned[owner].build().toArray()));

    List<Trees.Tests> tests = new ArrayList<>();
    int[] firstTest = new int[leaf + 1];
    for (int v = 0; v < leaf; v++) {
      firstTest[v + 1] = firstTest[v] + distinct[v].length;
      if (distinct[v].length > 0) {
        double[] cuts = variables[v].categorical() ? new double[0] : distinct[v];
        tests.add(new Trees.Tests(variables[v].name(), cuts, setsOf(v)));
      }
    }
    int[] nodes = new int[count];
    for (int node = 0; node < count; node++) {
      int position = Arrays.binarySearch(distinct[owners[node]], values[node]);
      nodes[node] = owners[node] == leaf ? -1 - position : firstTest[owners[node]] + position;
    }
    int[] end = ends.build().toArray();
    int[][] trees = new int[end.length][];
    Arrays.setAll(trees, t -> Arrays.copyOfRange(nodes, t == 0 ? 0 : end[t - 1], end[t]));
    return new Trees(List.copyOf(tests), distinct[leaf], trees);
  }

  private double[][] setsOf(int variable) {
    return sets.get(variable).keySet().stream()
        .map(codes -> codes.stream().mapToDouble(Double::doubleValue).toArray())
        .toArray(double[][]::new);
  }

  private void add(int owner, double value) {
    if (count == MOST_NODES) {
      throw new FitFailure(
          FitFailure.Reason.TOO_LARGE,
          "The trees would have more than %d nodes. Use fewer trees or a larger leaf_size."
              .formatted(MOST_NODES));
    }
    if (count == owners.length) {
      owners = Arrays.copyOf(owners, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    owners[count] = owner;
    values[count++] = value;
  }
}
