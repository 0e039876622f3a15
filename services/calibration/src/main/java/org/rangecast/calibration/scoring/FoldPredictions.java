package org.rangecast.calibration.scoring;

import java.util.Arrays;
import org.rangecast.metrics.Predictions;
import org.rangecast.metrics.Scores;
import org.rangecast.metrics.selection.Omission;

/**
 * What a fit to one fold's training rows predicts for that fold.
 *
 * @param values at {@link FoldRows#all}
 */
public record FoldPredictions(FoldRows rows, double[] values) {

  double[] atPresences() {
    return Arrays.copyOf(values, rows.presences().length);
  }

  double[] atZeros() {
    return Arrays.copyOfRange(values, rows.presences().length, endOfZeros());
  }

  Predictions tested() {
    return Predictions.of(atPresences(), atZeros());
  }

  /**
   * The scores of {@link #tested} at a threshold.
   *
   * @param boyceOnBackground whether Boyce's index uses the background where there are absences too
   */
  Scores scores(Predictions tested, double threshold, boolean boyceOnBackground) {
    return boyceOnBackground && rows.background().length > 0
        ? Scores.of(tested, threshold, Arrays.copyOfRange(values, endOfZeros(), endOfBackground()))
        : Scores.of(tested, threshold);
  }

  Omission omission() {
    return Omission.of(Arrays.copyOfRange(values, endOfBackground(), values.length), atPresences());
  }

  private int endOfZeros() {
    return rows.presences().length + rows.zeros().length;
  }

  private int endOfBackground() {
    return endOfZeros() + rows.background().length;
  }
}
