package org.rangecast.ingest.layers;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.layers.Time;

/** The study's {@code layers} section, as {@code layers.schema.json} describes it. */
record LayerSettings(
    List<String> present,
    List<String> variables,
    List<String> categorical,
    @JsonProperty("static") List<String> unchanging,
    @Nullable Map<String, String> rename,
    @Nullable String crs,
    @Nullable String mask,
    @Nullable Map<String, Double> scale,
    @Nullable Map<String, Double> offset,
    List<Entry> scenarios) {

  static final String POINTER = "/layers";

  /** One entry under {@code scenarios}, which may stand for many. */
  record Entry(
      List<String> files,
      @Nullable Time time,
      @Nullable String period,
      @Nullable String ssp,
      @Nullable String gcm,
      @Nullable Map<String, Double> scale,
      @Nullable Map<String, Double> offset) {}
}
