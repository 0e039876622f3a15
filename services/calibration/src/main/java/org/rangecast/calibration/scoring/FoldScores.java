package org.rangecast.calibration.scoring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rangecast.metrics.Confusion;
import org.rangecast.metrics.Predictions;
import org.rangecast.metrics.Scores;
import org.rangecast.metrics.ThresholdRule;

/**
 * One fold's scores, with each threshold chosen on the fold's own test rows.
 *
 * @param counts at each of the threshold rules
 */
record FoldScores(Scores scores, List<Confusion> counts) {
  /** The rules that differ: those for Jaccard's index and FPB give Sørensen's threshold. */
  private static final ThresholdRule[] RULES = {
    ThresholdRule.MAX_SENS_SPEC,
    ThresholdRule.EQUAL_SENS_SPEC,
    ThresholdRule.MAX_SORENSEN,
    ThresholdRule.LPT,
    ThresholdRule.SENSITIVITY
  };

  /** Of a fold that tests some presences. */
  static FoldScores of(FoldPredictions fold, boolean boyceOnBackground) {
    Predictions tested = fold.tested();
    return new FoldScores(
        fold.scores(tested, Double.NaN, boyceOnBackground),
        Arrays.stream(RULES).map(rule -> tested.at(rule.threshold(tested))).toList());
  }

  /** A metric over the folds, under the threshold rule that gives it the highest mean. */
  static Spread best(List<FoldScores> folds, Metric metric) {
    return IntStream.range(0, RULES.length)
        .mapToObj(rule -> Spread.of(folds, fold -> metric.of(fold.scores, fold.counts.get(rule))))
        .max(Comparator.comparingDouble(s -> Double.isNaN(s.mean()) ? -Double.MAX_VALUE : s.mean()))
        .orElseThrow();
  }
}
