package org.rangecast.model.table;

import java.util.ArrayList;
import java.util.List;
import org.rangecast.model.fault.InputFault;

/** A whole table in memory. Rows and columns count from 0. */
public final class Table {
  private final String source;
  private final List<String> columns;
  private final List<Row> rows;

  private Table(String source, List<String> columns, List<Row> rows) {
    this.source = source;
    this.columns = columns;
    this.rows = rows;
  }

  /** Reads the remaining rows. One whose cells do not fit the header is a fault. */
  public static Table of(String source, TableRows input) {
    return of(source, input, Integer.MAX_VALUE);
  }

  /** As {@link #of(String, TableRows)}, but stops after {@code mostRows}. */
  public static Table of(String source, TableRows input, int mostRows) {
    List<Row> rows = new ArrayList<>();
    long cells = 0;
    for (Row row = input.next(); row != null && rows.size() < mostRows; row = input.next()) {
      if (row.defect() != null) {
        throw new InputFault(
            source,
            "line " + row.line(),
            row.defect(),
            "Remove the line if it is a note, and put quotes around any cell that holds the separator.");
      }
      cells += row.cells().length;
      TableLimits.checkCellsInMemory(source, cells);
      rows.add(row);
    }
    return new Table(source, input.columns(), rows);
  }

  /** The file's name, for messages. */
  public String source() {
    return source;
  }

  public List<String> columns() {
    return columns;
  }

  public int rows() {
    return rows.size();
  }

  /** The named column, ignoring case and punctuation if none matches exactly; else -1. */
  public int indexOf(String name) {
    return ColumnNames.indexOf(columns, name);
  }

  /** The named column, or a fault that lists the columns there are. */
  public int require(String name) {
    return ColumnNames.require(source, columns, name);
  }

  public String text(int row, int column) {
    return rows.get(row).cells()[column];
  }

  public List<String> texts(int column) {
    return rows.stream().map(row -> row.cells()[column]).toList();
  }

  /** A column's numbers, with NaN for a missing one. Any other text is a fault. */
  public double[] numbers(int column) {
    double[] numbers = new double[rows()];
    for (int row = 0; row < numbers.length; row++) {
      String text = text(row, column);
      numbers[row] = Cells.number(text);
      if (Double.isNaN(numbers[row]) && !Cells.missing(text)) {
        throw fault(
            row,
            column,
            Cells.quote(text) + " is not a number.",
            "Correct it, or leave the cell empty.");
      }
    }
    return numbers;
  }

  /** The line of the file on which a row starts. */
  public long line(int row) {
    return rows.get(row).line();
  }

  /** A fault in one cell, which names the file, line and column. */
  public InputFault fault(int row, int column, String cause, String remedy) {
    return new InputFault(
        source, "line " + line(row) + ", column " + columns.get(column), cause, remedy);
  }
}
