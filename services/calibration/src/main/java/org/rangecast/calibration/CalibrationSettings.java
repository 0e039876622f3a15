package org.rangecast.calibration;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.components.ComponentAnalysis;
import org.rangecast.calibration.consensus.ConsensusSettings;
import org.rangecast.calibration.consensus.ThresholdChoice;
import org.rangecast.calibration.finalfit.Replicates;
import org.rangecast.calibration.inspection.Importance;
import org.rangecast.calibration.inspection.Responses;
import org.rangecast.calibration.selection.SelectionRule;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.Statistic;
import org.rangecast.model.study.Study;

/** The study's {@code calibration} section, apart from the grid that its models span. */
record CalibrationSettings(
    boolean biasCorrection,
    @Nullable ComponentAnalysis components,
    SelectionRule select,
    @Nullable Replicates replicates,
    Statistic consensus,
    ConsensusSettings.@Nullable Weighing ensemble,
    MapScale output,
    ThresholdChoice threshold,
    double sensitivity,
    Importance importance,
    Responses responses) {

  static CalibrationSettings of(Study study) {
    var settings = study.section("/calibration", CalibrationSettings.class);
    boolean upToOne = settings.output == MapScale.CLOGLOG || settings.output == MapScale.LOGISTIC;
    if (upToOne && settings.threshold instanceof ThresholdChoice.Fixed fixed && fixed.value() > 1) {
      throw study.fault(
          "/calibration/threshold",
          "Suitability runs from 0 to 1, so no place would reach this threshold.",
          "Give a value up to 1; to omit a percentage of presences, set calibration.select.omission.");
    }
    return settings;
  }

  Replicates replicatesOrNone() {
    return Objects.requireNonNullElse(replicates, Replicates.NONE);
  }

  ConsensusSettings forConsensus() {
    return new ConsensusSettings(
        consensus, ensemble, output, threshold, select.omission(), sensitivity);
  }
}
