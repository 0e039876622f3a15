package org.rangecast.cleaning.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rangecast.cleaning.flags.Move;
import org.rangecast.cleaning.flags.Verdict;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.table.CsvOutput;

/** Writes what cleaning found. */
public final class ResultFiles {
  private ResultFiles() {}

  /** Writes the tables and the summary, and returns the warnings. */
  public static List<String> write(CleanedRecords cleaned, ResultFolder folder) throws IOException {
    List<String> warnings = new ArrayList<>(cleaned.verdicts().warnings());
    try (var tables = new RecordTables(cleaned, folder)) {
      warnings.addAll(tables.write());
    }
    Summary summary = Summary.of(cleaned);
    try (OutputStream out = folder.create("summary.json")) {
      out.write(Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(summary));
    }
    for (Verdict verdict : cleaned.verdicts().flags()) {
      if (verdict.flag().equals(cleaned.plan().movingTest())) {
        writeMoves(cleaned, verdict, folder);
      }
      // Most tables lack the columns of some default tests; the summary says so without alarm.
      if (verdict.notRun() != null
          && cleaned.plan().named()
          && !cleaned.records().taxa().isEmpty()) {
        warnings.add("The test " + verdict.flag() + " was not run. " + verdict.notRun());
      }
    }
    return warnings;
  }

  private static void writeMoves(CleanedRecords cleaned, Verdict noData, ResultFolder folder)
      throws IOException {
    Map<Integer, Double> kilometres =
        cleaned.verdicts().moves().stream()
            .collect(Collectors.toMap(Move::index, Move::kilometres, (a, b) -> b));
    Records records = cleaned.records();
    try (var csv =
        new CsvOutput(
            folder.create("moves.csv"),
            List.of("row", "old_x", "old_y", "x", "y", "km", "outcome"))) {
      for (int i = 0; i < records.size(); i++) {
        if (!cleaned.invalid().get(i)) {
          csv.row(
              cleaned.verdicts().rows()[i],
              records.x(i),
              records.y(i),
              cleaned.positions().x()[i],
              cleaned.positions().y()[i],
              noData.has(i) ? Double.NaN : kilometres.getOrDefault(i, 0.0),
              noData.has(i) ? "too_far" : kilometres.containsKey(i) ? "moved" : "fine");
        }
      }
    }
  }
}
