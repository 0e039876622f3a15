package org.rangecast.gateway.changes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.table.Cells;

/** Streams the tables, and reads the JSON, that stages have written. */
public final class OutputTable {
  /** A row, in which a column that the table lacks is empty. */
  public record Row(List<String> columns, List<String> cells) {
    public String text(String column) {
      int index = columns.indexOf(column);
      return index < 0 ? "" : cells.get(index);
    }

    public double number(String column) {
      return Cells.number(text(column));
    }
  }

  private OutputTable() {}

  public static void forEach(Artifacts artifacts, ArtifactRef table, Consumer<Row> sink) {
    forEach(artifacts, table, columns -> true, sink);
  }

  /** Reads no further than the header, unless that is {@code wanted}. */
  public static void forEach(
      Artifacts artifacts, ArtifactRef table, Predicate<List<String>> wanted, Consumer<Row> sink) {
    try (var csv =
        CsvReader.builder()
            .ofCsvRecord(new InputStreamReader(artifacts.open(table), StandardCharsets.UTF_8))) {
      var lines = csv.iterator();
      List<String> columns = lines.next().getFields();
      if (wanted.test(columns)) {
        lines.forEachRemaining(line -> sink.accept(new Row(columns, line.getFields())));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A JSON file; a missing node if there is none. */
  public static JsonNode json(Artifacts artifacts, Optional<ArtifactRef> file) {
    return file.map(content -> Json.parse(artifacts.bytes(content), JsonNode.class))
        .orElse(MissingNode.getInstance());
  }
}
