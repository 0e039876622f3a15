package org.rangecast.gateway.provenance;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.artifact.StoredJson;
import org.rangecast.model.feed.Dataset;
import org.rangecast.model.feed.FeedStatus;
import org.rangecast.model.run.OutputFile;
import org.rangecast.model.run.Release;
import org.rangecast.model.run.SpeciesRun;
import org.rangecast.model.study.Study;

/**
 * What a species' maps were made from. It names no run and no time, so equal work gives equal
 * bytes.
 *
 * @param settings the study with every default filled in
 * @param inputs the SHA-256 hash of each input file, by name
 * @param fed the records from feeds, if there were any
 * @param records the exact records with their flags, and the samples that were fitted
 * @param footprint absent without maps
 */
@StoredFormat(name = "provenance", version = 1)
public record Provenance(
    String species,
    String study,
    Map<String, String> versions,
    Map<String, String> inputs,
    @Nullable Fed fed,
    List<OutputFile> records,
    List<OutputFile> models,
    List<OutputFile> maps,
    @Nullable Footprint footprint,
    JsonNode settings) {
  /** Within a species' folder. */
  public static final String FOLDER = "provenance/";

  public static final String FILE = FOLDER + "provenance.json";

  /** A dataset version, and the names of the providers' feeds in it. */
  public record Fed(int datasetVersion, String sha256, List<String> feeds) {}

  /** Stores a species' provenance and its ODMAP report. One without models has neither. */
  public static List<OutputFile> files(
      Study study, @Nullable Dataset dataset, SpeciesRun result, Artifacts artifacts) {
    if (result.file("calibration/summary.json").isEmpty()) {
      return List.of();
    }
    Provenance provenance = of(study, dataset, result, artifacts);
    var odmap = new Odmap(new OdmapAnswers(provenance, result, artifacts).all());
    String folder = result.folder() + "/";
    return List.of(
        new OutputFile(folder + FILE, artifacts.putBytes(StoredJson.readable(provenance))),
        new OutputFile(folder + FOLDER + "odmap.csv", artifacts.put(odmap::writeTable)),
        new OutputFile(
            folder + FOLDER + "odmap.md",
            artifacts.putBytes(odmap.page(result.name()).getBytes(StandardCharsets.UTF_8))));
  }

  private static Provenance of(
      Study study, @Nullable Dataset dataset, SpeciesRun result, Artifacts artifacts) {
    var inputs = new TreeMap<String, String>();
    study.allFiles().forEach((name, file) -> inputs.put(name, file.content().sha256()));
    Fed fed =
        dataset == null || dataset.lines() == null
            ? null
            : new Fed(
                dataset.version(),
                dataset.lines().sha256(),
                dataset.feeds().stream().map(FeedStatus::name).toList());
    return new Provenance(
        result.name(),
        study.name(),
        Map.of("rangecast", Release.VERSION, "java", Runtime.version().toString()),
        inputs,
        fed,
        matching(result, "cleaning/records\\.csv|partition/samples\\.csv"),
        matching(result, "calibration/(final-models|model-set|models/.*)\\.json"),
        matching(result, "(projection|uncertainty)/.*\\.tif"),
        result
            .file("projection/present/suitability.tif")
            .map(map -> footprint(map, artifacts))
            .orElse(null),
        study.document());
  }

  private static Footprint footprint(ArtifactRef map, Artifacts artifacts) {
    try (var raster = RasterFile.open(artifacts, map)) {
      return Footprint.of(raster.grid());
    }
  }

  private static List<OutputFile> matching(SpeciesRun result, String paths) {
    var wanted =
        Pattern.compile(Pattern.quote(result.folder() + "/") + "(" + paths + ")")
            .asMatchPredicate();
    return result.files().stream().filter(file -> wanted.test(file.path())).toList();
  }
}
