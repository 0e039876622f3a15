package org.rangecast.calibration.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.rangecast.calibration.algorithm.Algorithms;
import org.rangecast.calibration.candidate.Candidate;
import org.rangecast.calibration.scoring.CandidateScores;
import org.rangecast.calibration.scoring.Metric;
import org.rangecast.calibration.scoring.Spread;
import org.rangecast.metrics.selection.Omission;
import org.rangecast.metrics.selection.PartialRoc;
import org.rangecast.model.fault.InputFault;

class SelectionTest {
  private static final Candidate MAXENT =
      new Candidate(Algorithms.of("maxent", Map.of()), List.of("a"));
  private static final double[] AREA = {0, 0.2, 0.4, 0.6, 0.8, 1};
  private static final PartialRoc SKILLED = PartialRoc.of(AREA, new double[] {0.8, 1});
  private static final PartialRoc USELESS = PartialRoc.of(AREA, new double[] {0, 0});

  private static SelectionRule rule(@Nullable Metric best, boolean fallback) {
    return new SelectionRule(best, false, 10, List.of(), 2, 0.05, true, fallback, 0.01);
  }

  /** A candidate that omits so many of 100 test presences. */
  private static CandidateScores scores(
      int omitted, @Nullable Double aicc, PartialRoc roc, boolean concave) {
    int[] ranks = new int[100];
    Arrays.fill(ranks, omitted, ranks.length, 100);
    var metrics = Map.of(Metric.AUC, new Spread(1 - omitted / 100.0, 0));
    return new CandidateScores(
        MAXENT, null, 3, aicc, concave, metrics, List.of(new Omission(100, ranks)), List.of(roc));
  }

  private static CandidateScores scores(int omitted, double aicc) {
    return scores(omitted, aicc, SKILLED, false);
  }

  private static Selection select(SelectionRule rule, CandidateScores... candidates) {
    return Selection.of(Stream.of(candidates), rule, false);
  }

  @Test
  void eachTestDropsItsOwnCandidatesAndTheWindowStartsAtTheBestSurvivor() {
    Selection selection =
        select(
            rule(null, true),
            CandidateScores.failed(MAXENT, "It did not converge."),
            scores(0, 1.0, SKILLED, true),
            scores(0, null, SKILLED, false),
            scores(0, 1.0, USELESS, false),
            scores(11, 1),
            scores(10, 100),
            scores(0, 102),
            scores(0, 102.1));

    assertThat(selection.contenders().stream().map(Contender::fate))
        .containsExactly(
            Fate.FAILED,
            Fate.CONCAVE,
            Fate.TOO_MANY_PARAMETERS,
            Fate.PARTIAL_ROC,
            Fate.OMISSION,
            Fate.SELECTED,
            Fate.SELECTED,
            Fate.AICC);
    assertThat(selection.warnings())
        .singleElement()
        .asString()
        .contains("1 of 8", "did not converge");
  }

  @Test
  void whenAllOmitTooMuchThoseNearTheLowestAreKeptWithAWarning() {
    Selection selection = select(rule(null, true), scores(29, 5), scores(30, 4), scores(31, 4));

    assertThat(selection.selected().stream().map(Contender::id))
        .containsExactly("maxent-1", "maxent-2");
    assertThat(selection.warnings()).singleElement().asString().contains("at most 10 %", "0.29");
  }

  @Test
  void withoutTheFallbackThatIsAFault() {
    assertThatThrownBy(() -> select(rule(null, false), scores(29, 5), scores(30, 4)))
        .isInstanceOf(InputFault.class)
        .hasMessageContaining("calibration.select.fallback");
  }

  @Test
  void aTestThatNonePassesIsSetAsideWithAWarning() {
    Selection selection =
        select(rule(null, true), scores(5, null, USELESS, true), scores(2, null, USELESS, true));

    assertThat(selection.selected().stream().map(Contender::id)).containsExactly("maxent-2");
    assertThat(selection.warnings()).hasSize(3);
  }

  @Test
  void theFirstOfEquallyGoodCandidatesIsTheBest() {
    Selection selection = select(rule(Metric.AUC, true), scores(9, 1), scores(3, 9), scores(3, 1));

    assertThat(selection.selected().stream().map(Contender::id)).containsExactly("maxent-2");
  }

  @Test
  void aGridInWhichAllFailGivesTheReason() {
    assertThatThrownBy(
            () -> select(rule(null, true), CandidateScores.failed(MAXENT, "Too few rows.")))
        .isInstanceOf(InputFault.class)
        .hasMessageContaining("Too few rows.");
  }
}
