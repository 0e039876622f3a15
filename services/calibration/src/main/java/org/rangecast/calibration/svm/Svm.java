package org.rangecast.calibration.svm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.Contrast;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.model.fitted.Input;
import org.rangecast.model.fitted.KernelSum;
import org.rangecast.model.fitted.SvmModel;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.sample.SampleKind;
import smile.classification.PlattScaling;
import smile.math.MathEx;

/**
 * A soft-margin classifier with the kernel exp(−σ‖x − x′‖²) on standardised predictors, as in
 * kernlab. Its probabilities are Platt's curve, fitted to the decision values of an inner,
 * stratified 3-fold split.
 *
 * @param cost C, which a row's weight multiplies
 * @param sigma null for the mean of 1/q₀.₁ and 1/q₀.₉ of the squared distances of random pairs
 * @param maxRows a larger table is sampled down to this
 */
public record Svm(double cost, @Nullable Double sigma, int maxRows) implements Algorithm {
  private static final int INNER_FOLDS = 3;

  @Override
  public Fit fit(TrainingSet set, long seed) {
    List<String> notes = new ArrayList<>();
    Contrast all = set.against(SampleKind.ABSENCE);
    Contrast rows = all.atMost(maxRows, Seeds.stream(seed, "rows"), notes);
    List<Input> unscaled = all.inputs(true);
    double root = Math.sqrt(sigma != null ? sigma : estimate(unscaled, rows, seed));
    List<Input> inputs = unscaled.stream().map(input -> input.times(root)).toList();

    KernelSum decision = SoftMargin.fit(inputs, rows, cost);
    // Too few rows to spare any: Platt's curve is then fitted to the training rows' own values.
    double[] values =
        Math.min(rows.presences(), rows.zeros()) < INNER_FOLDS
            ? decision.values(rows.predictors())
            : heldOut(inputs, rows, Seeds.stream(seed, "inner-folds"));
    KernelSum logOdds = calibrated(decision, values, rows);
    return Fit.of(new SvmModel(set.predictors().names(), logOdds, all.levels()), notes);
  }

  /**
   * The decision function times the slope, plus the intercept, of Platt's curve of these values.
   */
  private static KernelSum calibrated(KernelSum decision, double[] values, Contrast rows) {
    double mean = Columns.mean(values, values.length);
    double[] centred = Arrays.stream(values).map(value -> value - mean).toArray();
    int[] labels = IntStream.range(0, rows.rows()).map(i -> rows.present(i) ? 1 : -1).toArray();
    PlattScaling platt = PlattScaling.fit(centred, labels);
    // Smile keeps its coefficients to itself, so they are read off the middle of the curve.
    double step = Columns.sd(values, values.length) / 100;
    double atMean = logit(platt.scale(0));
    double slope = step > 0 ? (logit(platt.scale(step)) - atMean) / step : 0;
    return new KernelSum(
        decision.inputs(),
        decision.points(),
        Arrays.stream(decision.weights()).map(weight -> weight * slope).toArray(),
        atMean + slope * (decision.intercept() - mean));
  }

  private double[] heldOut(List<Input> inputs, Contrast rows, SplittableRandom random) {
    int[] fold = IntStream.range(0, rows.rows()).map(i -> i % INNER_FOLDS).toArray();
    for (int i = 0; i < fold.length; i++) {
      int other = random.nextInt(i, rows.present(i) ? rows.presences() : fold.length);
      int own = fold[i];
      fold[i] = fold[other];
      fold[other] = own;
    }
    double[] values = new double[fold.length];
    for (int f = 0; f < INNER_FOLDS; f++) {
      int left = f;
      int[] train = IntStream.range(0, fold.length).filter(i -> fold[i] != left).toArray();
      int[] test = IntStream.range(0, fold.length).filter(i -> fold[i] == left).toArray();
      double[] found =
          SoftMargin.fit(inputs, rows.take(train), cost).values(rows.predictors().take(test));
      for (int t = 0; t < test.length; t++) {
        values[test[t]] = found[t];
      }
    }
    return values;
  }

  private static double estimate(List<Input> inputs, Contrast rows, long seed) {
    double[][] points = Columns.transposed(Input.columns(inputs, rows.predictors()), rows.rows());
    SplittableRandom random = Seeds.stream(seed, "sigma");
    int n = points.length;
    double[] distances =
        IntStream.range(0, n / 2)
            .mapToDouble(
                pair ->
                    MathEx.squaredDistance(points[random.nextInt(n)], points[random.nextInt(n)]))
            .filter(distance -> distance > 0)
            .toArray();
    if (distances.length == 0) {
      return 1;
    }
    var quantile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    return (1 / quantile.evaluate(distances, 10) + 1 / quantile.evaluate(distances, 90)) / 2;
  }

  private static double logit(double p) {
    return Math.log(p / (1 - p));
  }
}
