package org.rangecast.gateway.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.rangecast.gateway.report.Outputs.Row;

/**
 * The small outputs of a species from which its words are written. A stage that did not run leaves
 * a missing node or no rows.
 *
 * @param maps projection's index of its maps
 * @param areas a row for each scenario
 * @param trust a row for each group and verdict
 * @param changes how a live study's result differs from its last
 */
record Findings(
    JsonNode cleaning,
    JsonNode partition,
    JsonNode calibration,
    List<Row> surveys,
    JsonNode maps,
    List<Row> areas,
    List<Row> trust,
    JsonNode changes) {
  static Findings of(Outputs outputs) {
    return new Findings(
        outputs.json("cleaning/summary.json"),
        outputs.json("partition/summary.json"),
        outputs.json("calibration/summary.json"),
        outputs.rows("calibration/survey.csv").stream()
            .filter(row -> row.text("model").equals("final"))
            .toList(),
        outputs.json("projection/maps.json"),
        outputs.rows("projection/areas.csv"),
        outputs.rows("uncertainty/trust.csv"),
        outputs.json("changes/changes.json"));
  }

  /** Whether calibration set the presences against other species' records. */
  boolean biasCorrected() {
    return calibration.path("zeros").asText().equals("target_group");
  }

  Optional<Row> present() {
    return areas.stream().filter(row -> row.text("time").equals("present")).findFirst();
  }

  /** The numbers by which species are compared in a table. */
  Map<String, Double> figures() {
    Map<String, Double> figures = new TreeMap<>();
    figures.put("records", cleaning.path("records").asDouble(Double.NaN));
    figures.put("kept", cleaning.path("kept").asDouble(Double.NaN));
    figures.put("presences", partition.path("presences").asDouble(Double.NaN));
    figures.put("auc", calibration.path("auc").asDouble(Double.NaN));
    figures.put("tss", calibration.path("tss").asDouble(Double.NaN));
    surveys.stream().findFirst().ifPresent(row -> figures.put("survey_auc", row.number("auc")));
    present().ifPresent(row -> figures.put("suitable_km2", row.number("suitable_km2")));
    figures.values().removeIf(value -> !Double.isFinite(value));
    return figures;
  }
}
