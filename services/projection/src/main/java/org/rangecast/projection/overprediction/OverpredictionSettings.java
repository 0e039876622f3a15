package org.rangecast.projection.overprediction;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.rangecast.metrics.ThresholdRule;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.study.Length;

/**
 * The study's {@code projection.overprediction}. Its schema describes each key.
 *
 * @param threshold a number or the name of a rule
 */
public record OverpredictionSettings(
    Method method,
    @Nullable JsonNode threshold,
    double sensitivity,
    @Nullable Length buffer,
    boolean presencesSuitable,
    boolean scenarios) {

  /** The corrections of Mendes et al. (2020). A patch is occupied if a presence falls in it. */
  public enum Method {
    /** Occupied patches, and those no further from one than the presences' largest spacing. */
    OBR,
    /** Occupied patches alone. */
    PRES,
    /** Occupied patches, and those whose gap to one is within the lower quartile of all gaps. */
    LQ,
    /** The cells that touch the presences' convex hull, suitable or not. */
    MCP,
    /** The same for a widened hull. */
    BMCP
  }

  /** The threshold, if it is given as a number. */
  public @Nullable Double number() {
    return threshold != null && threshold.isNumber() ? threshold.doubleValue() : null;
  }

  @Nullable ThresholdRule rule() {
    return threshold != null && threshold.isTextual()
        ? Json.MAPPER.convertValue(threshold, ThresholdRule.class)
        : null;
  }
}
