package org.rangecast.calibration.selection;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.candidate.Candidate;
import org.rangecast.calibration.scoring.CandidateScores;
import org.rangecast.calibration.scoring.Metric;
import org.rangecast.model.table.CsvOutput;

/** Writes {@code candidates.csv}: every candidate with its scores, its fate and the reason. */
public final class CandidateTable {
  private static final List<Metric> METRICS =
      Arrays.stream(Metric.values()).filter(metric -> metric != Metric.SOMERS_D).toList();

  private CandidateTable() {}

  public static void write(Selection selection, OutputStream out) throws IOException {
    try (var table = new CsvOutput(out, header(selection.rule()))) {
      for (Contender contender : selection.contenders()) {
        table.row(row(contender));
      }
    }
  }

  private static List<String> header(SelectionRule rule) {
    List<String> header = new ArrayList<>();
    Collections.addAll(header, "id", "algorithm", "variables", "features", "multiplier");
    Collections.addAll(header, "settings", "parameters", "aicc", "delta_aicc", "concave");
    addLevel(header, "");
    rule.errorLevels().forEach(level -> addLevel(header, "_" + CsvOutput.number(level)));
    METRICS.forEach(metric -> Collections.addAll(header, metric.key(), metric.key() + "_sd"));
    Collections.addAll(header, "selected", "fate", "reason");
    return header;
  }

  private static void addLevel(List<String> header, String level) {
    for (String score : List.of("omission", "proc_ratio", "proc_p")) {
      Collections.addAll(header, score + level, score + level + "_sd");
    }
  }

  private static List<@Nullable Object> row(Contender contender) {
    CandidateScores scores = contender.scores();
    Candidate candidate = contender.candidate();
    JsonNode settings = candidate.settings();
    List<@Nullable Object> row = new ArrayList<>();
    Collections.addAll(row, contender.id(), candidate.algorithm().name(), candidate.variables());
    row.add(settings.path("features").asText());
    row.add(settings.path("multiplier").asDouble(Double.NaN));
    row.add(Candidate.describe(settings));
    row.add(scores.parameters());
    Collections.addAll(row, contender.aicc(), contender.deltaAicc());
    row.add(scores.parameters() == null ? null : scores.concave());
    for (CandidateScores.AtLevel level : contender.levels()) {
      for (var score : List.of(level.omission(), level.ratio(), level.p())) {
        Collections.addAll(row, score.mean(), score.sd());
      }
    }
    for (Metric metric : METRICS) {
      Collections.addAll(row, scores.metric(metric).mean(), scores.metric(metric).sd());
    }
    Collections.addAll(
        row, contender.fate() == Fate.SELECTED, contender.fate(), contender.reason());
    return row;
  }
}
