package org.rangecast.calibration.trees;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.Contrast;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.model.fitted.ForestModel;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.sample.SampleKind;

/**
 * A random forest (Breiman 2001, Machine Learning 45: 5–32): classification trees on bootstrap
 * samples, grown by Gini splits until a node is pure or none of the predictors tried can split it.
 *
 * @param mtry how many predictors are tried at each node; null for the rounded root of their number
 * @param leafSize the fewest draws in a leaf. At 1 each tree casts a vote; above, it gives its
 *     leaf's share of presences.
 * @param downSample draws from each class only as many rows as the smaller one has (Valavi et al.
 *     2021, Ecography 44: 1731–1742), which a forest needs with a large background
 */
public record Forest(@Nullable Integer mtry, int trees, int leafSize, boolean downSample)
    implements Algorithm {
  @Override
  public Fit fit(TrainingSet set, long seed) {
    Contrast rows = set.against(SampleKind.ABSENCE);
    Ranked[] variables = Ranked.of(rows);
    int tried = mtry != null ? mtry : (int) Math.round(Math.sqrt(variables.length));
    var builder = new TreesBuilder(variables);
    var grower = new PureTree(variables, rows.presences(), weights(rows), tried, leafSize, builder);
    SplittableRandom random = Seeds.stream(seed, "forest");
    int smaller = Math.min(rows.presences(), rows.zeros());
    int[] draws = new int[downSample ? 2 * smaller : rows.rows()];
    for (int tree = 0; tree < trees; tree++) {
      for (int d = 0; d < draws.length; d++) {
        draws[d] =
            !downSample
                ? random.nextInt(rows.rows())
                : d < smaller
                    ? random.nextInt(rows.presences())
                    : random.nextInt(rows.presences(), rows.rows());
      }
      grower.grow(draws, random);
    }
    return Fit.of(
        new ForestModel(set.predictors().names(), rows.levels(), builder.build()), List.of());
  }

  @Override
  public boolean memorises() {
    return true;
  }

  /** When down-sampling, weights count only within their class, so that the classes stay even. */
  private double[] weights(Contrast rows) {
    if (!downSample) {
      return rows.weights();
    }
    double ones = rows.presenceWeight() / rows.presences();
    double zeros = rows.zeroWeight() / rows.zeros();
    double[] weights = new double[rows.rows()];
    Arrays.setAll(weights, i -> rows.weights()[i] / (rows.present(i) ? ones : zeros));
    return weights;
  }
}
