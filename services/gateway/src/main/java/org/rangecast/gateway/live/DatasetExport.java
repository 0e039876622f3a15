package org.rangecast.gateway.live;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.feed.Dataset;
import org.rangecast.model.feed.FedRecord;
import org.rangecast.model.table.CsvOutput;

/** Writes a dataset's records in forms that can be posted again. */
record DatasetExport(Dataset dataset, Artifacts artifacts) {
  void writeCsv(OutputStream out) throws IOException {
    var columns = new LinkedHashSet<>(List.of("id", "feed"));
    each(record -> columns.addAll(record.keySet()));
    try (var csv = new CsvOutput(out, List.copyOf(columns))) {
      each(
          record ->
              csv.row(columns.stream().map(column -> record.getOrDefault(column, "")).toList()));
    }
  }

  void writeJson(OutputStream out) throws IOException {
    try (JsonGenerator json = Json.MAPPER.createGenerator(out)) {
      json.writeStartArray();
      each(
          record -> {
            try {
              json.writeRawValue(Json.MAPPER.writeValueAsString(record));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
      json.writeEndArray();
    }
  }

  private void each(Consumer<Map<String, String>> sink) {
    dataset.forEach(
        artifacts,
        held -> {
          FedRecord record = held.record();
          if (!record.withdrawn()) {
            var flat = new TreeMap<>(record.fields());
            flat.put("feed", held.feed());
            Optional.ofNullable(record.id()).ifPresent(id -> flat.put("id", id));
            sink.accept(flat);
          }
        });
  }
}
