package org.rangecast.gateway.stac;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Lists;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rangecast.gateway.changes.Comparison;
import org.rangecast.gateway.changes.OutputTable;
import org.rangecast.gateway.provenance.Footprint;
import org.rangecast.gateway.provenance.Provenance;
import org.rangecast.gateway.runs.RunSummary;
import org.rangecast.gateway.runs.Runs;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.artifact.StoredJson;
import org.rangecast.model.run.OutputFile;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.SpeciesRun;
import org.rangecast.model.run.Status;
import org.rangecast.runtime.store.SharedArtifacts;

/** The maps of all ended runs. A run that has only reused a scenario's maps adds nothing. */
@Singleton
final class Catalog {
  /** {@code latest} says that no later run has replaced its maps, or lost its species. */
  record Item(Entry entry, boolean latest) {}

  private final Runs runs;
  private final SharedArtifacts artifacts;
  private final Cache<String, List<Entry>> byRun =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(200_000)
          .weigher((String id, List<Entry> entries) -> 1 + entries.size())
          .build();

  Catalog(Runs runs, SharedArtifacts artifacts) {
    this.runs = runs;
    this.artifacts = artifacts;
  }

  /** Newest first, and within a run by id. */
  List<Item> items() {
    var made = new ArrayList<Entry>();
    var current = new HashMap<String, Map<List<String>, Entry>>();
    for (RunSummary run : Lists.reverse(runs.list())) {
      if (run.status().ended()) {
        Map<List<String>, Entry> before = current.getOrDefault(run.name(), Map.of());
        Map<List<String>, Entry> after =
            run.status() == Status.DONE ? new HashMap<>() : new HashMap<>(before);
        for (Entry entry : entries(run.id())) {
          Entry old = before.get(entry.series());
          boolean reused = old != null && old.maps().equals(entry.maps());
          after.put(entry.series(), old != null && reused ? old : entry);
          if (!reused) {
            made.add(entry);
          }
        }
        current.put(run.name(), after);
      }
    }
    return made.stream()
        .sorted(Comparator.comparing(Entry::run).reversed().thenComparing(Entry::id))
        .map(
            entry ->
                new Item(
                    entry,
                    entry.equals(
                        current.getOrDefault(entry.study(), Map.of()).get(entry.series()))))
        .toList();
  }

  private List<Entry> entries(String id) {
    List<Entry> entries = byRun.getIfPresent(id);
    if (entries == null) {
      try (var space = artifacts.open()) {
        RunRecord run = runs.get(id);
        entries = run.species().stream().flatMap(species -> entries(run, species, space)).toList();
      }
      byRun.put(id, entries);
    }
    return entries;
  }

  private static Stream<Entry> entries(RunRecord run, SpeciesRun species, Artifacts space) {
    Footprint footprint =
        species
            .file(Provenance.FILE)
            .map(file -> StoredJson.parse(space.bytes(file), Provenance.class).footprint())
            .orElse(null);
    if (footprint == null) {
      return Stream.empty();
    }
    var sources = new TreeMap<String, OutputFile>();
    Map.of(
            "provenance",
            Provenance.FILE,
            "odmap",
            Provenance.FOLDER + "odmap.md",
            "models",
            "calibration/model-set.json",
            "records",
            "cleaning/records.csv",
            "changes",
            Comparison.SUMMARY)
        .forEach(
            (key, path) ->
                species
                    .file(path)
                    .ifPresent(
                        content ->
                            sources.put(
                                key, new OutputFile(species.folder() + "/" + path, content))));
    int version = run.lineage() == null ? 0 : run.lineage().datasetVersion();
    Instant made = Instant.parse(Objects.requireNonNull(run.finished()));
    return OutputTable.json(space, species.file("projection/maps.json"))
        .path("scenarios")
        .valueStream()
        .map(
            scenario ->
                new Entry(
                    run.id(),
                    run.name(),
                    version,
                    made,
                    species.name(),
                    species.folder(),
                    scenario,
                    footprint,
                    maps(species, scenario),
                    sources));
  }

  /** The scenario's own maps, and those of its group. */
  private static Map<String, OutputFile> maps(SpeciesRun species, JsonNode scenario) {
    String name = scenario.path("name").asText();
    var maps = new TreeMap<String, OutputFile>();
    for (String within :
        List.of(
            "projection/" + name,
            "uncertainty/" + name,
            "uncertainty/" + scenario.path("group").asText())) {
      String folder = species.folder() + "/" + within + "/";
      species.files().stream()
          .filter(file -> file.path().startsWith(folder) && file.path().endsWith(".tif"))
          .forEach(
              file ->
                  maps.putIfAbsent(
                      file.path()
                          .substring(folder.length(), file.path().length() - ".tif".length())
                          .replace('/', '-'),
                      file));
    }
    return maps;
  }
}
