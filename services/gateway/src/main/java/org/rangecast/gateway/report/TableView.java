package org.rangecast.gateway.report;

import com.fasterxml.jackson.core.JsonGenerator;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rangecast.model.artifact.Json;

/**
 * A table, or a sample of it, for the browser.
 *
 * @param total the number of rows in the file
 */
record TableView(List<String> columns, List<List<String>> rows, long total) {
  private static final Pattern GUARDED = Pattern.compile("'[=+\\-@\t\r].*", Pattern.DOTALL);

  /**
   * Reads a table in one pass, keeping the order of its rows.
   *
   * @param wanted which columns to keep
   * @param stratum a column within each of whose values the rows are sampled, so that the rare ones
   *     all stay; one that the table lacks makes one stratum
   * @param most how many rows to keep of each stratum
   */
  static TableView sample(InputStream csv, Predicate<String> wanted, String stratum, int most)
      throws IOException {
    try (var reader = CsvReader.builder().ofCsvRecord(csv)) {
      Iterator<CsvRecord> records = reader.iterator();
      List<String> header = records.hasNext() ? records.next().getFields() : List.of();
      UnaryOperator<List<String>> narrow = narrowing(header, wanted);
      int by = header.indexOf(stratum);
      Map<String, Reservoir> strata = new TreeMap<>();
      long total = 0;
      while (records.hasNext()) {
        CsvRecord record = records.next();
        strata
            .computeIfAbsent(by < 0 ? "" : record.getField(by), key -> new Reservoir(most))
            .offer(total++, record, narrow);
      }
      List<List<String>> rows =
          strata.values().stream()
              .flatMap(reservoir -> reservoir.kept.stream())
              .sorted(Comparator.comparingLong(Numbered::position))
              .map(Numbered::cells)
              .toList();
      return new TableView(narrow.apply(header), rows, total);
    }
  }

  /** The rows of a table that have a value in a column, with every column. */
  static TableView where(InputStream csv, String column, String value) throws IOException {
    try (var reader = CsvReader.builder().ofNamedCsvRecord(csv)) {
      return reader.stream()
          .filter(record -> record.getField(column).equals(value))
          .findFirst()
          .map(record -> new TableView(record.getHeader(), List.of(record.getFields()), 1))
          .orElse(new TableView(List.of(), List.of(), 0));
    }
  }

  /** The same rows with only some of the columns. */
  TableView only(Predicate<String> wanted) {
    UnaryOperator<List<String>> narrow = narrowing(columns, wanted);
    return new TableView(narrow.apply(columns), rows.stream().map(narrow).toList(), total);
  }

  /** A column as numbers, with NaN for what is none. */
  double[] numbers(String column) {
    int j = columns.indexOf(column);
    return rows.stream()
        .map(row -> j < 0 ? "" : row.get(j))
        .mapToDouble(cell -> Digits.isNumber(cell) ? Double.parseDouble(cell) : Double.NaN)
        .toArray();
  }

  /**
   * As JSON: {@code columns}, {@code rows} of cells, and {@code total}. A cell is null, a boolean,
   * a number cut to so many digits, or text without the apostrophe that guards it in spreadsheets.
   */
  byte[] encode(int digits) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = Json.MAPPER.createGenerator(bytes)) {
      json.writeStartObject();
      json.writeObjectField("columns", columns);
      json.writeArrayFieldStart("rows");
      for (List<String> row : rows) {
        json.writeStartArray();
        for (String cell : row) {
          write(cell, digits, json);
        }
        json.writeEndArray();
      }
      json.writeEndArray();
      json.writeNumberField("total", total);
      json.writeEndObject();
    }
    return bytes.toByteArray();
  }

  private static void write(String cell, int digits, JsonGenerator json) throws IOException {
    if (cell.isEmpty()) {
      json.writeNull();
    } else if (cell.equals("true") || cell.equals("false")) {
      json.writeBoolean(cell.equals("true"));
    } else if (Digits.isNumber(cell)) {
      json.writeNumber(Digits.shorten(cell, digits));
    } else {
      json.writeString(GUARDED.matcher(cell).matches() ? cell.substring(1) : cell);
    }
  }

  /** Takes the cells of the wanted columns from a row. */
  private static UnaryOperator<List<String>> narrowing(
      List<String> header, Predicate<String> wanted) {
    int[] kept =
        IntStream.range(0, header.size()).filter(j -> wanted.test(header.get(j))).toArray();
    return kept.length == header.size()
        ? UnaryOperator.identity()
        : cells -> IntStream.of(kept).mapToObj(cells::get).toList();
  }

  private record Numbered(long position, List<String> cells) {}

  /** Vitter's algorithm R with a fixed seed, so that the same table gives the same sample. */
  private static final class Reservoir {
    private final List<Numbered> kept = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private final int capacity;
    private long seen;

    Reservoir(int capacity) {
      this.capacity = capacity;
    }

    void offer(long position, CsvRecord record, UnaryOperator<List<String>> narrow) {
      seen++;
      if (kept.size() < capacity) {
        kept.add(new Numbered(position, narrow.apply(record.getFields())));
        return;
      }
      long place = random.nextLong(seen);
      if (place < capacity) {
        kept.set((int) place, new Numbered(position, narrow.apply(record.getFields())));
      }
    }
  }
}
