package org.rangecast.calibration.scoring;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rangecast.metrics.Predictions;
import org.rangecast.metrics.Scores;
import org.rangecast.metrics.ThresholdRule;

/**
 * A model's or an ensemble's predictions for rows that it was not fitted to, fold by fold.
 *
 * @param boyceOnBackground whether Boyce's index uses the background where there are absences too
 */
public record OutOfFold(List<FoldPredictions> folds, boolean boyceOnBackground) {

  /** From each fold's values at {@link FoldRows#all}. */
  public static OutOfFold of(List<FoldRows> rows, List<double[]> values, boolean onBackground) {
    return new OutOfFold(
        IntStream.range(0, rows.size())
            .mapToObj(fold -> new FoldPredictions(rows.get(fold), values.get(fold)))
            .toList(),
        onBackground);
  }

  /** Several models' predictions for the same folds, combined by a rule. Nothing is refitted. */
  public static OutOfFold combine(List<OutOfFold> members, Function<double[][], double[]> rule) {
    List<FoldRows> rows = members.get(0).folds.stream().map(FoldPredictions::rows).toList();
    List<double[]> combined =
        IntStream.range(0, rows.size())
            .mapToObj(
                fold ->
                    members.stream()
                        .map(member -> member.folds.get(fold).values())
                        .toArray(double[][]::new))
            .map(rule)
            .toList();
    return of(rows, combined, members.size() == 1 && members.get(0).boyceOnBackground);
  }

  /** The scores of each fold that tests a presence, at a threshold chosen on that fold. */
  public List<Scores> scores(ThresholdRule rule, double sensitivity) {
    return tested().stream()
        .map(
            fold -> {
              Predictions tested = fold.tested();
              return fold.scores(tested, rule.threshold(tested, sensitivity), boyceOnBackground);
            })
        .toList();
  }

  /** A metric over the folds, at thresholds chosen on each fold. */
  public Spread metric(Metric metric, ThresholdRule rule, double sensitivity) {
    return Spread.of(
        tested(),
        fold -> {
          Predictions tested = fold.tested();
          double threshold = rule.threshold(tested, sensitivity);
          return metric.of(fold.scores(tested, threshold, boyceOnBackground), tested.at(threshold));
        });
  }

  /** The omission rate over the folds, when this percentage of presences may be wrong. */
  public Spread omission(double percent) {
    return Spread.of(folds, fold -> fold.omission().at(percent));
  }

  /** Each row's mean over the folds that test it; NaN for a row that none does. */
  public double[] pooled(int rows) {
    double[] sums = new double[rows];
    int[] counts = new int[rows];
    for (FoldPredictions fold : folds) {
      int[] all = fold.rows().all();
      for (int i = 0; i < all.length - fold.rows().trainingPresences().length; i++) {
        sums[all[i]] += fold.values()[i];
        counts[all[i]]++;
      }
    }
    for (int row = 0; row < rows; row++) {
      sums[row] /= counts[row];
    }
    return sums;
  }

  /** The test presences of all folds, one fold after another. */
  public double[] stackedPresences() {
    return folds.stream().flatMapToDouble(fold -> Arrays.stream(fold.atPresences())).toArray();
  }

  /** The same for the rows that they are scored against. */
  public double[] stackedZeros() {
    return folds.stream().flatMapToDouble(fold -> Arrays.stream(fold.atZeros())).toArray();
  }

  private List<FoldPredictions> tested() {
    return folds.stream().filter(fold -> fold.rows().presences().length > 0).toList();
  }
}
