package org.rangecast.metrics;

import java.util.EnumMap;
import java.util.Map;

/** Every measure at one threshold. All are NaN if the threshold is. */
public record AtThreshold(double threshold, Confusion counts, Map<Measure, Double> measures) {
  public static AtThreshold of(Predictions predictions, double threshold) {
    Confusion counts =
        Double.isNaN(threshold) ? new Confusion(0, 0, 0, 0) : predictions.at(threshold);
    Map<Measure, Double> measures = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      measures.put(measure, measure.of(counts));
    }
    return new AtThreshold(threshold, counts, measures);
  }
}
