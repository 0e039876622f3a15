package org.rangecast.calibration.algorithm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangecast.model.fitted.FittedModel;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.testkit.Csv;

/**
 * The red fir's presences and absences, then its background, with their five folds. Scores are
 * worked out here from their definitions.
 */
record Abies(TrainingSet table, double[] folds, int scored) {
  static final int FOLDS = 5;

  /** The table of the variable set {@code continuous} or {@code landform}. */
  static Abies of(String set) {
    List<String> names =
        List.of("aet", "ppt_jja", "pH", "awc", "depth", "landform")
            .subList(0, set.equals("landform") ? 6 : 5);
    TrainingSet surveyed =
        ReferenceTables.of(
            ReferenceTables.csv("data/abies/abies.csv"), "pr_ab", SampleKind.ABSENCE, names);
    TrainingSet background =
        ReferenceTables.of(
            ReferenceTables.csv("data/abies/backg.csv"), "pr_ab", SampleKind.BACKGROUND, names);
    double[][] columns = new double[names.size()][];
    Arrays.setAll(
        columns,
        v -> join(surveyed.predictors().columns()[v], background.predictors().columns()[v]));
    return new Abies(
        new TrainingSet(
            new Predictors(surveyed.predictors().variables(), columns),
            Stream.concat(surveyed.kinds().stream(), background.kinds().stream()).toList(),
            null),
        join(
            expected("input_folds_abies").numbers("fold"),
            expected("input_folds_backg").numbers("fold")),
        surveyed.rows());
  }

  static Csv expected(String name) {
    return ReferenceTables.csv("expected/models/abies/" + name + ".csv");
  }

  static double rms(double[] one, double[] other) {
    return Math.sqrt(
        IntStream.range(0, one.length).mapToDouble(i -> Math.pow(one[i] - other[i], 2)).sum()
            / one.length);
  }

  /** The model's predictions for the presences and absences. */
  double[] predict(FittedModel model) {
    return model.predict(table.predictors().take(IntStream.range(0, scored).toArray()));
  }

  double[] outOfFold(Algorithm algorithm) {
    Algorithm settled = algorithm.settledFor(table);
    double[] predicted = new double[scored];
    for (int fold = 1; fold <= FOLDS; fold++) {
      int left = fold;
      int[] train = IntStream.range(0, table.rows()).filter(i -> folds[i] != left).toArray();
      int[] test = IntStream.range(0, scored).filter(i -> folds[i] == left).toArray();
      double[] values =
          settled.fit(table.take(train), fold).model().predict(table.predictors().take(test));
      IntStream.range(0, test.length).forEach(t -> predicted[test[t]] = values[t]);
    }
    return predicted;
  }

  double meanAuc(double[] predicted) {
    double sum = 0;
    for (int fold = 1; fold <= FOLDS; fold++) {
      double[] ones = values(predicted, fold, SampleKind.PRESENCE);
      double[] zeros = values(predicted, fold, SampleKind.ABSENCE);
      for (double one : ones) {
        for (double zero : zeros) {
          sum += (Math.signum(one - zero) + 1) / 2 / ones.length / zeros.length;
        }
      }
    }
    return sum / FOLDS;
  }

  /** The mean over the folds of the greatest sensitivity + specificity − 1. */
  double meanTss(double[] predicted) {
    double sum = 0;
    for (int fold = 1; fold <= FOLDS; fold++) {
      double[] ones = values(predicted, fold, SampleKind.PRESENCE);
      double[] zeros = values(predicted, fold, SampleKind.ABSENCE);
      sum +=
          Arrays.stream(ones).map(t -> reaching(ones, t) - reaching(zeros, t)).max().orElseThrow();
    }
    return sum / FOLDS;
  }

  private static double reaching(double[] values, double threshold) {
    return (double) Arrays.stream(values).filter(v -> v >= threshold).count() / values.length;
  }

  private double[] values(double[] predicted, int fold, SampleKind kind) {
    return IntStream.range(0, scored)
        .filter(i -> folds[i] == fold && table.kinds().get(i) == kind)
        .mapToDouble(i -> predicted[i])
        .toArray();
  }

  private static double[] join(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }
}
