package org.rangecast.testkit;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A clean CSV table, read for a test without the product's own reader. */
public record Csv(List<String> header, List<Row> rows) {
  /** One row, whose cells are found by column name. */
  public record Row(List<String> header, List<String> cells) {
    public String text(String column) {
      int index = header.indexOf(column);
      if (index < 0) {
        throw new IllegalArgumentException("No column " + column + " among " + header);
      }
      return cells.get(index);
    }

    /** The cell's number; NaN if it is empty or NA. */
    public double number(String column) {
      String text = text(column);
      return text.isEmpty() || text.equals("NA") ? Double.NaN : Double.parseDouble(text);
    }

    public int integer(String column) {
      return Integer.parseInt(text(column));
    }
  }

  public static Csv read(Path file) {
    try {
      return parse(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Csv parse(String text) {
    List<List<String>> lines =
        CsvReader.builder().ofCsvRecord(text).stream().map(CsvRecord::getFields).toList();
    List<String> header = lines.get(0);
    return new Csv(header, lines.stream().skip(1).map(cells -> new Row(header, cells)).toList());
  }

  /** The rows that have this text in a column. */
  public Csv where(String column, String text) {
    return new Csv(header, rows.stream().filter(row -> row.text(column).equals(text)).toList());
  }

  public double[] numbers(String column) {
    return rows.stream().mapToDouble(row -> row.number(column)).toArray();
  }

  public List<String> texts(String column) {
    return rows.stream().map(row -> row.text(column)).toList();
  }
}
