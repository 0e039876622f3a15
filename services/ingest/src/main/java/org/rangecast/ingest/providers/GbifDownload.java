package org.rangecast.ingest.providers;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.feed.BatchColumns;
import org.rangecast.model.table.Row;
import org.rangecast.model.table.TableOptions;
import org.rangecast.model.table.TableReader;
import org.rangecast.model.table.TableRows;

/** A GBIF download that the user has requested, as a Darwin Core Archive or a simple table. */
final class GbifDownload {
  private static final Duration LONGEST_WAIT = Duration.ofHours(6);

  private final Api api;
  private final Harvest harvest;

  GbifDownload(Api api, Harvest harvest) {
    this.api = api;
    this.harvest = harvest;
  }

  void fetch(String key) {
    harvest.takeEverything();
    JsonNode download = awaitReady(key);
    harvest.expect(download.path("totalRecords").asLong());
    harvest.cite(download.path("doi").asText(""));
    harvest.progress("fetching the archive");
    Path archive = harvest.scratch().resolve("download.zip");
    api.download(
        api.url("v1/occurrence/download/request").addPathSegment(key + ".zip").build(),
        archive,
        harvest);
    read(archive, key + ".zip");
  }

  private JsonNode awaitReady(String key) {
    Instant deadline = Instant.now().plus(LONGEST_WAIT);
    for (int tries = 1; ; tries++) {
      JsonNode download =
          api.json(
              api.url("v1/occurrence/download").addPathSegment(key).build(), "status", harvest);
      String status = download.get("status").asText();
      if (status.equals("SUCCEEDED")) {
        return download;
      }
      if (!status.matches("PREPARING|RUNNING|SUSPENDED") || Instant.now().isAfter(deadline)) {
        throw new InputFault(
            "The download's status is " + status + ".",
            "Request it again at GBIF, and give the study the new key.");
      }
      harvest.progress("GBIF is preparing the download");
      api.backOff(tries);
    }
  }

  private void read(Path archive, String name) {
    try (TableRows rows = TableReader.open(archive, name, TableOptions.DETECT)) {
      List<String> all = rows.columns();
      int[] kept =
          IntStream.range(0, all.size())
              .filter(
                  j -> Gbif.FIELDS.containsKey(all.get(j)) || all.get(j).matches("gbifID|species"))
              .toArray();
      var columns = new BatchColumns(IntStream.of(kept).mapToObj(all::get).toList(), Map.of());
      for (Row row = rows.next(); row != null; row = rows.next()) {
        String place = "line " + row.line();
        if (row.defect() != null) {
          throw new InputFault(
              name,
              place,
              row.defect(),
              "Give the study the archive as a file, whose damaged rows are flagged.");
        }
        String[] cells = row.cells();
        harvest.add(
            columns.record(
                IntStream.of(kept).mapToObj(j -> cells[j]).toArray(String[]::new), name, place));
      }
    }
  }
}
