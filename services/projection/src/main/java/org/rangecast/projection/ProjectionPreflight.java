package org.rangecast.projection;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.maps.Extrapolation;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.Preflight;
import org.rangecast.model.study.Study;
import org.rangecast.projection.overprediction.OverpredictionSettings;

/** Refuses map settings that contradict each other or the maps' scale. */
public final class ProjectionPreflight implements Preflight {
  @Override
  public void check(Study study, LocalFiles files) {
    String scale = study.document().at("/calibration/output").asText("cloglog");
    check(study, MapScale.valueOf(scale.toUpperCase(Locale.ROOT)));
  }

  static void check(Study study, MapScale scale) {
    var settings = ProjectionSettings.of(study);
    checkThreshold(study, "/projection/threshold", settings.threshold(), scale);
    if (settings.extrapolationVariables() != null
        && settings.extrapolation() == Extrapolation.FREE) {
      throw study.fault(
          "/projection/extrapolation_variables",
          "These variables would have no effect, as extrapolation is free.",
          "Add extrapolation: clamp or extrapolation: none.");
    }
    if (settings.extrapolation() == Extrapolation.NONE) {
      checkZeroIsUnsuitable(study, "/projection/extrapolation", scale);
    }
    if (study.has("/uncertainty/shape/truncate/0")) {
      checkZeroIsUnsuitable(study, "/uncertainty/shape/truncate", scale);
    }
    OverpredictionSettings correction = settings.overprediction();
    if (correction != null) {
      checkZeroIsUnsuitable(study, "/projection/overprediction", scale);
      checkThreshold(study, "/projection/overprediction/threshold", correction.number(), scale);
      if (correction.buffer() != null
          && correction.method() != OverpredictionSettings.Method.BMCP) {
        throw study.fault(
            "/projection/overprediction/buffer",
            "Only the method bmcp takes a buffer.",
            "Write method: bmcp, or remove the buffer.");
      }
    }
  }

  private static void checkThreshold(
      Study study, String pointer, @Nullable Double threshold, MapScale scale) {
    int top = scale == MapScale.CUMULATIVE ? 100 : 1;
    boolean unbounded = scale == MapScale.RAW;
    if (threshold != null
        && scale != MapScale.LINK
        && (threshold < 0 || (threshold > top && !unbounded))) {
      throw study.fault(
          pointer,
          "The threshold %s is off the maps' %s scale."
              .formatted(threshold, scale.name().toLowerCase(Locale.ROOT)),
          unbounded ? "Give a number of at least 0." : "Give a number from 0 to " + top + ".");
    }
  }

  private static void checkZeroIsUnsuitable(Study study, String pointer, MapScale scale) {
    if (scale == MapScale.LINK) {
      throw study.fault(
          pointer,
          "This sets cells to 0, which on the link scale does not mean unsuitable.",
          "Choose another calibration.output, or remove this setting.");
    }
  }
}
