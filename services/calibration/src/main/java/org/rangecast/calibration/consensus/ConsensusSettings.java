package org.rangecast.calibration.consensus;

import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.scoring.Metric;
import org.rangecast.metrics.ThresholdRule;
import org.rangecast.model.consensus.Ensemble;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.Statistic;

/**
 * How the selected models make one map. No fit depends on any of this.
 *
 * @param errorPercent the percentage of presences that may be wrong
 * @param sensitivity for {@link ThresholdRule#SENSITIVITY}
 */
public record ConsensusSettings(
    Statistic statistic,
    @Nullable Weighing ensemble,
    MapScale scale,
    ThresholdChoice threshold,
    double errorPercent,
    double sensitivity) {

  /** The study's {@code calibration.ensemble}. */
  public record Weighing(Ensemble.Method method, @Nullable Metric by, ThresholdRule rule) {}

  /** The rule at which headline scores are given: the study's, if it can be applied to a fold. */
  public ThresholdRule scoringRule() {
    return threshold instanceof ThresholdChoice.Exact exact
        ? exact.rule()
        : ThresholdRule.MAX_SENS_SPEC;
  }
}
