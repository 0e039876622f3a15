package org.rangecast.model.feed;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.study.Study;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.ColumnNames;
import org.rangecast.model.table.CsvOutput;
import org.rangecast.model.table.Row;
import org.rangecast.model.table.TableOptions;
import org.rangecast.model.table.TableReader;
import org.rangecast.model.table.TableRows;

/** Reads a batch of records as it was sent: a table, or JSON. One fault refuses the whole batch. */
public final class Batches {
  /** The limit on the size of a batch. */
  public static final int LARGEST_BYTES = 32 << 20;

  /** The limit on the records of a batch. */
  public static final int MOST_RECORDS = 200_000;

  private static final String SOURCE = "the batch";
  private static final String SPLIT = "Send it in several batches.";

  private final Map<String, String> chosen = new HashMap<>();
  private final Map<List<String>, BatchColumns> layouts = new HashMap<>();
  private final List<FedRecord> records = new ArrayList<>();

  private Batches(Study study) {
    for (JsonNode source : study.document().path("occurrences")) {
      source
          .path("columns")
          .properties()
          .forEach(named -> chosen.putIfAbsent(named.getKey(), named.getValue().asText()));
    }
  }

  /**
   * The records of a batch for a study, whose own names for columns are understood.
   *
   * @param scratch gives a folder for a temporary file
   */
  public static List<FedRecord> read(byte[] body, Study study, Supplier<Path> scratch) {
    if (body.length > LARGEST_BYTES) {
      throw new InputFault(
          SOURCE, null, "It is larger than the limit of " + (LARGEST_BYTES >> 20) + " MiB.", SPLIT);
    }
    var batch = new Batches(study);
    try {
      if (looksLikeJson(body)) {
        batch.readJson(body);
      } else {
        batch.readTable(Files.write(scratch.get().resolve("batch"), body));
      }
    } catch (JsonProcessingException e) {
      var at = e.getLocation();
      throw new InputFault(
          SOURCE,
          at == null ? null : "line %d, column %d".formatted(at.getLineNr(), at.getColumnNr()),
          "It is not valid JSON.",
          "Send a list of objects, one for each record.");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return batch.records;
  }

  private static boolean looksLikeJson(byte[] body) {
    String start =
        Cells.trim(new String(body, 0, Math.min(body.length, 1024), StandardCharsets.UTF_8));
    return start.startsWith("{") || start.startsWith("[");
  }

  private void readTable(Path file) {
    try (TableRows rows = TableReader.open(file, SOURCE, TableOptions.DETECT)) {
      var columns = new BatchColumns(rows.columns(), chosen);
      for (Row row = rows.next(); row != null; row = rows.next()) {
        String place = "line " + row.line();
        if (row.defect() != null) {
          throw new InputFault(
              SOURCE, place, row.defect(), "Correct the line, and send the batch again.");
        }
        add(columns.record(row.cells(), SOURCE, place));
      }
    }
  }

  /** One value or several, as in JSON Lines. */
  private void readJson(byte[] body) throws IOException {
    try (JsonParser parser = Json.MAPPER.createParser(body)) {
      while (parser.nextToken() != null) {
        JsonNode value = Json.MAPPER.readTree(parser);
        JsonNode list =
            value.isArray()
                ? value
                : value.has("features") ? value.get("features") : value.path("records");
        (list.isArray() ? list : List.of(value)).forEach(this::readObject);
      }
    }
  }

  private void readObject(JsonNode given) {
    String place = "record " + (records.size() + 1);
    if (!given.isObject()) {
      throw new InputFault(
          SOURCE,
          place,
          "This is not an object.",
          "Write a record as {\"species\": …, \"longitude\": …, \"latitude\": …}.");
    }
    JsonNode object =
        given.has("geometry") && given.path("type").asText().equals("Feature")
            ? flattened(given, place)
            : given;
    List<String> names = object.propertyStream().map(Map.Entry::getKey).toList();
    String[] cells = object.valueStream().map(Batches::text).toArray(String[]::new);
    add(
        layouts
            .computeIfAbsent(names, any -> new BatchColumns(ColumnNames.unique(names), chosen))
            .record(cells, SOURCE, place));
  }

  private static JsonNode flattened(JsonNode feature, String place) {
    JsonNode position = feature.at("/geometry/coordinates");
    if (!feature.get("geometry").isNull() && !position.path(1).isNumber()) {
      throw new InputFault(
          SOURCE, place, "The feature is not a point.", "Send one point for each record.");
    }
    ObjectNode flat = Json.MAPPER.createObjectNode();
    if (feature.has("id")) {
      flat.set("id", feature.get("id"));
    }
    feature.path("properties").properties().forEach(one -> flat.set(one.getKey(), one.getValue()));
    flat.set(Term.X.darwinCore(), position.get(0));
    flat.set(Term.Y.darwinCore(), position.get(1));
    return flat;
  }

  /** A JSON value as the cell of a table. */
  public static String text(JsonNode value) {
    if (value.isFloatingPointNumber()) {
      return CsvOutput.number(value.doubleValue());
    }
    return value.isContainerNode() ? value.toString() : Cells.trim(value.asText(""));
  }

  private void add(FedRecord record) {
    if (records.size() == MOST_RECORDS) {
      throw new InputFault(
          SOURCE, null, "It has more than the limit of " + MOST_RECORDS + " records.", SPLIT);
    }
    records.add(record);
  }
}
