package org.rangecast.standalone.evaluate;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.table.ColumnNames;
import org.rangecast.model.table.Row;
import org.rangecast.model.table.TableOptions;
import org.rangecast.model.table.TableReader;
import org.rangecast.model.table.TableRows;

/** Reads observations and predictions from two columns of a table. */
final class PredictionTable {
  static final int MOST_ROWS = 5_000_000;

  private PredictionTable() {}

  /** The complete rows. The others are counted in a note. */
  static ScoredRows read(Path file, InputOptions options, List<String> notes) {
    String name = file.toString();
    try (TableRows rows = TableReader.open(file, name, TableOptions.DETECT)) {
      var cells = new CellReader(name, rows.columns());
      int observedColumn = column(cells, options.observedColumn(), "--observed");
      int predictedColumn = column(cells, options.predicted, "--predicted");
      var observed = DoubleStream.builder();
      var predicted = DoubleStream.builder();
      int count = 0;
      int incomplete = 0;
      for (Row row = rows.next(); row != null; row = rows.next()) {
        requireWithinLimit(name, ++count);
        double observation = cells.observation(row, observedColumn);
        double prediction = cells.number(row, predictedColumn);
        if (Double.isNaN(observation + prediction)) {
          incomplete++;
        } else {
          observed.add(observation);
          predicted.add(prediction);
        }
      }
      notes.addAll(rows.notices());
      if (incomplete > 0) {
        notes.add(
            "Left out %d of %d rows that lack one of the two values.".formatted(incomplete, count));
      }
      return ScoredRows.of(observed.build().toArray(), predicted.build().toArray());
    }
  }

  static int column(CellReader table, String name, String option) {
    int column = ColumnNames.indexOf(table.columns(), name);
    if (column < 0) {
      throw new InputFault(
          table.file(),
          "header",
          "There is no column %s among: %s.".formatted(name, ColumnNames.list(table.columns())),
          "Name the right one with " + option + ".");
    }
    return column;
  }

  static void requireWithinLimit(String file, int rows) {
    if (rows > MOST_ROWS) {
      throw new InputFault(
          file, null, "It has more than the limit of " + MOST_ROWS + " rows.", "Score a sample.");
    }
  }
}
