package org.rangecast.calibration.selection;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.scoring.Metric;

/** The study's {@code calibration.select}. */
public record SelectionRule(
    @Nullable Metric best,
    boolean all,
    double omission,
    List<Double> errorLevels,
    double deltaAicc,
    double significance,
    boolean removeConcave,
    boolean fallback,
    double tolerance) {

  public SelectionRule {
    if (all && best != null) {
      throw new IllegalArgumentException("`best` keeps one candidate and `all` keeps every one.");
    }
  }

  /** The error levels to report: the one that selects, then the study's own list. */
  List<Double> levels() {
    return Stream.concat(Stream.of(omission), errorLevels.stream()).toList();
  }

  /** The same, but keeping every candidate that could be fitted. */
  public SelectionRule keepingAll() {
    return new SelectionRule(
        null, true, omission, errorLevels, deltaAicc, significance, false, fallback, tolerance);
  }
}
