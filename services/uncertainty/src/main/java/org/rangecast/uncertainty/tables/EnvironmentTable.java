package org.rangecast.uncertainty.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.table.CsvOutput;
import org.rangecast.uncertainty.extrapolation.Findings;

/** The output {@code environment.csv}: training rows and cells, to plot in environmental space. */
record EnvironmentTable(
    Consensus consensus, List<String> variables, Map<String, Findings> findings) {
  private static final int MOST_OF_A_KIND = 1000;
  private static final List<String> COLUMNS =
      List.of("scenario", "kind", "suitability", "outside", "mop_distance", "mess", "shape");

  void write(OutputStream out) throws IOException {
    List<String> header = new ArrayList<>(COLUMNS);
    variables.forEach(name -> header.add(COLUMNS.contains(name) ? "input_" + name : name));
    try (var csv = new CsvOutput(out, header)) {
      for (SampleKind kind : SampleKind.values()) {
        writeTraining(kind, csv);
      }
      findings.forEach(
          (scenario, found) ->
              found.sample().forEach(cell -> csv.row(row(scenario, "cell", cell))));
    }
  }

  private void writeTraining(SampleKind kind, CsvOutput csv) {
    Predictors all = consensus.rowsOf(kind);
    int count = Math.min(MOST_OF_A_KIND, all.rows());
    Predictors rows =
        all.take(
            IntStream.range(0, count).map(i -> (int) ((long) i * all.rows() / count)).toArray());
    double[] suitability = consensus.at(rows);
    double[][] columns = rows.select(variables).columns();
    for (int i = 0; i < count; i++) {
      int row = i;
      double[] values = Arrays.stream(columns).mapToDouble(column -> column[row]).toArray();
      double none = Double.NaN;
      csv.row(
          row("training", kind, new Findings.Cell(i, suitability[i], 0, none, none, none, values)));
    }
  }

  private static List<Object> row(String scenario, Object kind, Findings.Cell cell) {
    List<Object> row = new ArrayList<>();
    Collections.addAll(row, scenario, kind, cell.suitability(), cell.outside());
    Collections.addAll(row, cell.distance(), cell.mess(), cell.shape());
    Arrays.stream(cell.values()).forEach(row::add);
    return row;
  }
}
