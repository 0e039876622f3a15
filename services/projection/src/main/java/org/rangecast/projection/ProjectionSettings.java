package org.rangecast.projection;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.maps.Change;
import org.rangecast.model.maps.Extrapolation;
import org.rangecast.model.maps.Summary;
import org.rangecast.model.study.Study;
import org.rangecast.projection.overprediction.OverpredictionSettings;

/** The study's {@code projection} section. Its schema describes each key. */
record ProjectionSettings(
    Extrapolation extrapolation,
    @Nullable List<String> extrapolationVariables,
    @Nullable Double threshold,
    List<Summary> statistics,
    boolean perModel,
    boolean perReplicate,
    boolean aboveThreshold,
    Change.Colours colours,
    @Nullable OverpredictionSettings overprediction) {

  static ProjectionSettings of(Study study) {
    return study.section("/projection", ProjectionSettings.class);
  }
}
