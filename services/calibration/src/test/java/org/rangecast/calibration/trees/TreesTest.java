package org.rangecast.calibration.trees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.rangecast.calibration.algorithm.Algorithms;
import org.rangecast.calibration.algorithm.SyntheticTables;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.model.fitted.BoostedTreesModel;
import org.rangecast.model.fitted.FittedModel;
import org.rangecast.model.fitted.ForestModel;
import org.rangecast.model.fitted.Trees;
import org.rangecast.model.sample.Predictors;

class TreesTest {
  @Property(seed = "1", tries = 30)
  void sweepingBlocksOfRowsEqualsWalkingEachTree(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    TrainingSet table = SyntheticTables.awkward(random, 1500);
    Trees trees =
        random.nextBoolean()
            ? ((ForestModel) new Forest(2, 8, random.nextInt(1, 3), false).fit(table, seed).model())
                .trees()
            : ((BoostedTreesModel)
                    new BoostedTrees(8, 0.3, 2, 6, 0.7, true).fit(table, seed).model())
                .trees();

    assertThat(trees.sum(table.predictors())).containsExactly(walk(trees, table.predictors()));
  }

  @Example
  void aForestSplitsMidwayBetweenNeighbouringValues() {
    double[] x = IntStream.range(0, 80).mapToDouble(i -> i < 40 ? 10 : 20).toArray();

    FittedModel model = new Forest(1, 20, 1, false).fit(SyntheticTables.of(40, x), 1).model();

    assertThat(model.predict(places(15, 15.001))).containsExactly(1, 0);
  }

  @Example
  void downSamplingEvensOutALargeBackground() {
    TrainingSet table = SyntheticTables.of(5, new double[500]);

    FittedModel model = new Forest(1, 20, 1, true).fit(table, 1).model();

    assertThat(model.predict(places(0))).containsExactly(0.5);
  }

  @Example
  void aBoostedLeafTakesAShrunkenNewtonStep() {
    TrainingSet table = SyntheticTables.of(4, new double[] {0, 0, 0, 1, 0, 1, 1, 1});
    var parameters = Map.of("trees", 1, "sample", 1, "shrinkage", 0.1);

    FittedModel model = Algorithms.of("boosted_trees", parameters).fit(table, 1).model();

    // From p = ½, the leaf x = 0 has Σ (y − p) = 1 and Σ p(1 − p) = 1.
    assertThat(model.predict(places(0))[0]).isCloseTo(1 / (1 + Math.exp(-0.1)), within(1e-12));
  }

  @Example
  void deeperBoostedTreesFindAnInteraction() {
    var random = new SplittableRandom(1);
    double[] a = random.doubles(400, -1, 1).toArray();
    double[] b = new double[400];
    Arrays.setAll(b, i -> (i < 200 ? 1 : -1) * Math.signum(a[i]) * random.nextDouble());
    var corners = SyntheticTables.of(1, new double[] {0.5, -0.5}, new double[] {0.5, 0.5});

    FittedModel model =
        new BoostedTrees(100, 0.3, 5, 4, 0.7, false).fit(SyntheticTables.of(200, a, b), 1).model();

    assertThat(model.predict(corners.predictors()))
        .containsExactly(new double[] {1, 0}, within(0.05));
  }

  private static Predictors places(double... x) {
    return SyntheticTables.of(1, x).predictors();
  }

  /** The plain twin of the sweep, from the stored format's definition. */
  private static double[] walk(Trees trees, Predictors predictors) {
    List<IntPredicate> tests = new ArrayList<>();
    for (Trees.Tests variable : trees.tests()) {
      double[] x = predictors.column(variable.variable());
      Arrays.stream(variable.cuts()).forEach(cut -> tests.add(row -> x[row] <= cut));
      for (double[] set : variable.sets()) {
        tests.add(row -> Arrays.stream(set).anyMatch(code -> code == x[row]));
      }
    }
    double[] sums = new double[predictors.rows()];
    for (int[] tree : trees.nodes()) {
      for (int row = 0; row < sums.length; row++) {
        int at = 0;
        while (tree[at] >= 0) {
          int toSkip = tests.get(tree[at++]).test(row) ? 0 : 1;
          while (toSkip > 0) {
            toSkip += tree[at++] >= 0 ? 1 : -1;
          }
        }
        sums[row] += trees.leaves()[-1 - tree[at]];
      }
    }
    return sums;
  }
}
