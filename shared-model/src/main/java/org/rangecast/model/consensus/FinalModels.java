package org.rangecast.model.consensus;

import java.util.List;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.StoredFormat;

/**
 * What calibration hands on: the fits, and how to show them. The fits are an artifact of their own,
 * so that work keyed by {@link #modelSet} is not redone when only the threshold changes.
 *
 * @param modelSet the {@link ModelSet}
 * @param scale the scale that the study asks for
 * @param statistic how the study asks for fits to be combined
 * @param thresholds one for each scale and statistic
 */
@StoredFormat(name = "final-models", version = 1)
public record FinalModels(
    ArtifactRef modelSet, MapScale scale, Statistic statistic, List<Threshold> thresholds) {

  /** A place is suitable where the consensus on this scale is at least this value. */
  public record Threshold(MapScale scale, Statistic statistic, double value) {}

  /** The threshold on the study's own scale and statistic. */
  public double threshold() {
    return threshold(scale, statistic);
  }

  public double threshold(MapScale onScale, Statistic ofStatistic) {
    return thresholds.stream()
        .filter(threshold -> threshold.scale == onScale && threshold.statistic == ofStatistic)
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("No threshold for " + onScale + " " + ofStatistic))
        .value;
  }
}
