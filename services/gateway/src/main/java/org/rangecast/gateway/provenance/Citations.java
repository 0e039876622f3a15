package org.rangecast.gateway.provenance;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.rangecast.gateway.changes.OutputTable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.feed.Dataset;
import org.rangecast.model.feed.FeedStatus;
import org.rangecast.model.feed.Provider;
import org.rangecast.model.run.OutputFile;
import org.rangecast.model.run.Release;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.ColumnNames;
import org.rangecast.model.table.CsvOutput;

/**
 * Lists whom a run must credit. Records with a {@code datasetKey} are counted by it, which is what
 * GBIF asks for to register a derived dataset.
 */
public final class Citations {
  private record Source(String provider, String key) {}

  private static final class Count {
    String name = "";
    final Set<String> licences = new TreeSet<>();
    long records;
    long kept;
  }

  private final Map<Source, Count> counts =
      new TreeMap<>(Comparator.comparing(Source::provider).thenComparing(Source::key));

  private Citations() {}

  /** Stores {@code citations.md} and, if any record names its dataset, {@code citations.csv}. */
  public static List<OutputFile> files(RunRecord run, Dataset dataset, Artifacts artifacts) {
    if (run.species().isEmpty()) {
      return List.of();
    }
    var citations = new Citations();
    run.species()
        .forEach(
            species ->
                species
                    .file("cleaning/records.csv")
                    .ifPresent(table -> citations.count(table, artifacts)));
    var page =
        new OutputFile(
            "citations.md",
            artifacts.putBytes(citations.page(run, dataset).getBytes(StandardCharsets.UTF_8)));
    return citations.counts.isEmpty()
        ? List.of(page)
        : List.of(page, new OutputFile("citations.csv", artifacts.put(citations::writeTable)));
  }

  private void count(ArtifactRef table, Artifacts artifacts) {
    OutputTable.forEach(
        artifacts, table, columns -> ColumnNames.indexOf(columns, "datasetKey") >= 0, this::count);
  }

  private void count(OutputTable.Row row) {
    String key = row.text(keyColumn(row));
    if (!Cells.missing(key)) {
      String feed = row.text("feed");
      // The column is GBIF's, unless another provider's feed has filled it.
      Provider provider =
          Stream.of(Provider.values())
              .filter(one -> feed.startsWith(one.title() + " "))
              .findFirst()
              .orElse(Provider.GBIF);
      Count count = counts.computeIfAbsent(new Source(provider.title(), key), any -> new Count());
      count.name = Words.or(count.name, row.text("datasetName"));
      Stream.of(row.text("license"))
          .filter(licence -> !licence.isEmpty())
          .forEach(count.licences::add);
      count.records++;
      count.kept += row.text("kept").equals("true") ? 1 : 0;
    }
  }

  private static String keyColumn(OutputTable.Row row) {
    return row.columns().contains("datasetKey")
        ? "datasetKey"
        : row.columns().get(ColumnNames.indexOf(row.columns(), "datasetKey"));
  }

  private void writeTable(OutputStream out) throws IOException {
    try (var csv =
        new CsvOutput(
            out, List.of("provider", "dataset_key", "records", "kept", "name", "licences"))) {
      counts.forEach(
          (source, count) ->
              csv.row(
                  source.provider(),
                  source.key(),
                  count.records,
                  count.kept,
                  count.name,
                  count.licences));
    }
  }

  private String page(RunRecord run, Dataset dataset) {
    var page =
        new StringBuilder("# What to cite\n\n## Software\n\n- Rangecast " + Release.VERSION + "\n");
    page.append(dataset.feeds().isEmpty() ? "" : "\n## Providers\n\n");
    dataset.feeds().forEach(feed -> page.append("- " + Markdown.text(credit(feed)) + "\n"));
    if (!counts.isEmpty()) {
      page.append(
          "\n## Datasets\n\nGBIF gives searched records a DOI if you register them as a derived dataset, with the keys and counts of citations.csv.\n\n");
      page.append("| Provider | Dataset | Name | Records | Kept |\n|---|---|---|--:|--:|\n");
      counts.forEach(
          (source, count) ->
              page.append(
                  "| %s | %s | %s | %s | %s |\n"
                      .formatted(
                          source.provider(),
                          Markdown.text(source.key()),
                          Markdown.text(count.name),
                          count.records,
                          count.kept)));
    }
    page.append(
        run.inputs().isEmpty()
            ? ""
            : "\n## Files\n\nCredit those who made them.\n\n| File | SHA-256 |\n|---|---|\n");
    new TreeMap<>(run.inputs())
        .forEach((name, hash) -> page.append("| " + Markdown.text(name) + " | " + hash + " |\n"));
    return page.toString();
  }

  private static String credit(FeedStatus feed) {
    String accessed = feed.cursor() == null ? feed.tried() : feed.cursor();
    return feed.name()
        + (accessed == null
            ? ""
            : ", accessed on " + LocalDate.ofInstant(Instant.parse(accessed), ZoneOffset.UTC))
        + (feed.doi() == null
            ? ""
            : ". https://doi.org/" + feed.doi().replaceFirst("^(doi:|https?://doi.org/)", ""));
  }
}
