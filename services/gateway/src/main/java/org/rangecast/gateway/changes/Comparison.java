package org.rangecast.gateway.changes;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.artifact.StoredJson;
import org.rangecast.model.event.StageName;
import org.rangecast.model.run.Changes;
import org.rangecast.model.run.OutputFile;
import org.rangecast.model.run.SpeciesRun;
import org.rangecast.model.table.CsvOutput;

/** Says what has changed between a species' last result and its new one, from their files alone. */
public final class Comparison {
  /** The path of the {@link Changes} within a species' folder. */
  public static final String SUMMARY = "changes/changes.json";

  /** A species' result in an earlier run. */
  public record Earlier(String run, SpeciesRun result) {}

  private static final String RECORDS = "cleaning/records.csv";
  private static final int MOST_LISTED = 100;

  private final @Nullable Earlier earlier;
  private final SpeciesRun result;
  private final Artifacts artifacts;
  private final RecordDifference records;
  private final double[] suitability;
  private final double[] presence;
  private final Changes changes;

  /** With no earlier result, every record counts as added. */
  public Comparison(@Nullable Earlier earlier, SpeciesRun result, Artifacts artifacts) {
    this.earlier = earlier;
    this.result = result;
    this.artifacts = artifacts;
    records = new RecordDifference(before(RECORDS), result.file(RECORDS), artifacts);
    suitability =
        MapDifference.at(
            before("projection/present/suitability.tif"), records.arrivals(), artifacts);
    presence =
        MapDifference.at(before("projection/present/presence.tif"), records.arrivals(), artifacts);
    int[] unexpected = IntStream.range(0, presence.length).filter(i -> presence[i] == 0).toArray();
    String models = "calibration/model-set.json";
    changes =
        new Changes(
            earlier == null ? null : earlier.run(),
            records.counts(),
            result.file(models).isPresent() && !result.file(models).equals(before(models)),
            scores(),
            areas(),
            unexpected.length,
            IntStream.of(unexpected).limit(MOST_LISTED).mapToObj(this::unexpected).toList());
  }

  /** Whether two results have the same ending, records, models and maps. */
  public static boolean isSame(SpeciesRun before, SpeciesRun after, Artifacts artifacts) {
    return before.status() == after.status()
        && before.folder().equals(after.folder())
        && Objects.equals(before.error(), after.error())
        && modelled(before).equals(modelled(after))
        && (before.file(RECORDS).equals(after.file(RECORDS))
            || new RecordDifference(before.file(RECORDS), after.file(RECORDS), artifacts)
                .isEmpty());
  }

  private static Set<OutputFile> modelled(SpeciesRun result) {
    List<String> folders =
        Stream.of(StageName.values())
            .filter(stage -> stage.compareTo(StageName.CLEANING) > 0)
            .map(stage -> result.folder() + "/" + stage.label() + "/")
            .toList();
    return result.files().stream()
        .filter(file -> folders.stream().anyMatch(file.path()::startsWith))
        .collect(Collectors.toSet());
  }

  public Changes changes() {
    return changes;
  }

  /** Stores the summary, and the table of the records that came. */
  public List<OutputFile> files() {
    return List.of(
        new OutputFile(
            result.folder() + "/" + SUMMARY, artifacts.putBytes(StoredJson.readable(changes))),
        new OutputFile(
            result.folder() + "/changes/records.csv", artifacts.put(this::writeRecords)));
  }

  private void writeRecords(OutputStream out) throws IOException {
    try (var csv =
        new CsvOutput(
            out,
            List.of(
                "row",
                "change",
                "x",
                "y",
                "kept",
                "flags",
                "previous_suitability",
                "previously_suitable"))) {
      for (int i = 0; i < presence.length; i++) {
        RecordDifference.Arrival record = records.arrivals().get(i);
        csv.row(
            record.row(),
            record.corrected() ? "corrected" : "added",
            record.x(),
            record.y(),
            record.kept(),
            record.flags(),
            suitability[i],
            Double.isNaN(presence[i]) ? null : presence[i] == 1);
      }
    }
  }

  private Changes.Unexpected unexpected(int index) {
    RecordDifference.Arrival record = records.arrivals().get(index);
    return new Changes.Unexpected(
        record.row(), record.x(), record.y(), record.kept(), suitability[index]);
  }

  private Map<String, Changes.Score> scores() {
    JsonNode old = OutputTable.json(artifacts, before("calibration/summary.json"));
    JsonNode fresh = OutputTable.json(artifacts, result.file("calibration/summary.json"));
    var scores = new TreeMap<String, Changes.Score>();
    for (String name : List.of("auc", "tss", "omission", "threshold")) {
      if (old.path(name).isNumber() && fresh.path(name).isNumber()) {
        double from = old.get(name).asDouble();
        double to = fresh.get(name).asDouble();
        scores.put(name, new Changes.Score(from, to, to - from));
      }
    }
    return scores;
  }

  private List<Changes.AreaChange> areas() {
    var areas = new ArrayList<Changes.AreaChange>();
    for (JsonNode scenario :
        OutputTable.json(artifacts, result.file("projection/maps.json")).path("scenarios")) {
      String name = scenario.path("name").asText();
      String path = "projection/" + name + "/presence.tif";
      before(path)
          .flatMap(
              old ->
                  result
                      .file(path)
                      .flatMap(fresh -> MapDifference.areas(name, old, fresh, artifacts)))
          .ifPresent(areas::add);
    }
    return areas;
  }

  private Optional<ArtifactRef> before(String path) {
    return earlier == null ? Optional.empty() : earlier.result().file(path);
  }
}
