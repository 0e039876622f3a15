package org.rangecast.calibration.trees;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.Contrast;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.calibration.numeric.Draws;
import org.rangecast.calibration.numeric.Kernels;
import org.rangecast.model.fitted.BoostedTreesModel;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.sample.SampleKind;

/**
 * Stochastic gradient boosting of the log-odds (Friedman 2002, Computational Statistics and Data
 * Analysis 38: 367–378). Each tree is a least-squares fit to y − p on a sample drawn without
 * replacement, and each leaf adds shrinkage · Σ (y − p) / Σ p(1 − p).
 *
 * @param leafSize the fewest sampled rows in a leaf; null for a quarter of the sample
 * @param splits of each tree, the most gainful first
 * @param sample the share of the rows that each tree is fitted to
 * @param balance weights the absences or background to the same total as the presences
 */
public record BoostedTrees(
    int trees,
    double shrinkage,
    @Nullable Integer leafSize,
    int splits,
    double sample,
    boolean balance)
    implements Algorithm {
  @Override
  public Fit fit(TrainingSet set, long seed) {
    Contrast rows = set.against(SampleKind.ABSENCE);
    int length = Kernels.padded(rows.rows());
    double[] weights = Arrays.copyOf(rows.weights(), length);
    double odds = rows.presenceWeight() / rows.zeroWeight();
    for (int i = rows.presences(); balance && i < length; i++) {
      weights[i] *= odds;
    }
    double intercept = balance ? 0 : Math.log(odds);
    double[] link = new double[length];
    Arrays.fill(link, intercept);

    Ranked[] variables = Ranked.of(rows);
    var builder = new TreesBuilder(variables);
    int drawn = Math.max(1, (int) (sample * rows.rows()));
    var grower = new SmallTree(variables, weights, splits, feasibleLeafSize(rows.rows()), builder);
    double[] excess = new double[length];
    double[] variance = new double[length];
    SplittableRandom random = Seeds.stream(seed, "boosting");
    for (int tree = 0; tree < trees; tree++) {
      Kernels.FASTEST.logistic(link, weights, length, excess, variance);
      Columns.addScaled(-1, weights, rows.presences(), excess);
      grower.grow(Draws.subset(rows.rows(), drawn, random), excess, variance, shrinkage, link);
    }
    return Fit.of(
        new BoostedTreesModel(set.predictors().names(), intercept, builder.build()), List.of());
  }

  @Override
  public BoostedTrees settledFor(TrainingSet wholeTable) {
    int rows = wholeTable.presences().length + wholeTable.zeros(SampleKind.ABSENCE).length;
    return new BoostedTrees(trees, shrinkage, leafSizeFor(rows), splits, sample, balance);
  }

  private int leafSizeFor(int rows) {
    return leafSize != null ? leafSize : Math.max(1, (int) (sample * rows / 4));
  }

  /** The leaf size, lowered if it would leave the sample no room for a split. */
  private int feasibleLeafSize(int rows) {
    return Math.max(1, Math.min(leafSizeFor(rows), (int) ((sample * rows - 1) / 2)));
  }
}
