package org.rangecast.model.maps;

import org.jspecify.annotations.Nullable;
import org.rangecast.model.study.Study;

/**
 * The study's {@code uncertainty.variance}. Projection reads it too, as it works out each
 * scenario's share of the variance while the fits' values are at hand.
 */
public record VarianceSettings(boolean maps, @Nullable Summary statistic) {
  public static VarianceSettings of(Study study) {
    return study.section("/uncertainty/variance", VarianceSettings.class);
  }
}
