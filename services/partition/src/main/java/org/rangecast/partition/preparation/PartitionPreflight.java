package org.rangecast.partition.preparation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.geo.vector.VectorReader;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.Preflight;
import org.rangecast.model.study.Study;
import org.rangecast.partition.sampling.BackgroundSettings;
import org.rangecast.partition.spatial.SpatialSettings;

/** Refuses partition settings that cannot work together, or that would silently do nothing. */
public final class PartitionPreflight implements Preflight {
  private static final long LARGEST_FILE_READ_EARLY = 5 << 20;

  @Override
  public void check(Study study, LocalFiles files) {
    PartitionSettings settings = checkedSettings(study);
    String outlines = settings.area() == null ? null : settings.area().file();
    if (outlines != null && study.fileOf(outlines).content().bytes() <= LARGEST_FILE_READ_EARLY) {
      VectorReader.read(study.fileOf(outlines), files).polygons();
    }
    String bias = settings.background().bias();
    if (bias != null) {
      RasterFile.open(files.path(study.fileOf(bias)), bias).close();
    }
  }

  /** The study's settings, after every check that reads no file. */
  public static PartitionSettings checkedSettings(Study study) {
    PartitionSettings settings = PartitionSettings.of(study);
    refuseKeysOfOtherMethods(study, "/partition/folds", settings.folds());
    if (settings.thin() != null) {
      refuseKeysOfOtherMethods(study, "/partition/thin", settings.thin());
    }
    if (study.has("/samples")) {
      checkForTable(study, settings);
    }
    SpatialSettings spatial = settings.spatial();
    if (spatial != null && spatial.matrix() != null) {
      boolean neededElsewhere =
          spatial.use() == SpatialSettings.Use.PREDICTOR && study.has("/surveys/0");
      if (study.has("/layers") || neededElsewhere) {
        throw study.fault(
            "/partition/spatial/matrix",
            "A matrix has no distances for the cells of layers or the places of surveys.",
            "Use a metric in its place.");
      }
    }
    return settings;
  }

  private static void checkForTable(Study study, PartitionSettings settings) {
    if (settings.thin() != null) {
      throw study.fault(
          "/partition/thin",
          "A prepared table is fitted as given, and is never thinned.",
          "Remove thin, or give the records as occurrences.");
    }
    var method = settings.background().chosenMethod();
    boolean weighsCells =
        method == BackgroundSettings.Method.BIASED || method == BackgroundSettings.Method.THICKENED;
    for (String key : List.of("area", "absences", "background")) {
      boolean needsLayers = key.equals("background") ? weighsCells : study.has("/partition/" + key);
      if (needsLayers && !study.has("/layers")) {
        throw study.fault(
            "/partition/" + key,
            "This chooses cells of the layers, but the study has none.",
            "Add layers, or remove this setting.");
      }
    }
  }

  private static void refuseKeysOfOtherMethods(Study study, String pointer, Object method) {
    JsonNode taken = Json.MAPPER.valueToTree(method);
    for (var written : study.document().at(pointer).properties()) {
      String key = written.getKey();
      if (!taken.has(key) && study.written(pointer + "/" + key)) {
        throw study.fault(
            pointer + "/" + key,
            "The method %s takes no %s.".formatted(taken.path("method").asText(), key),
            "Remove it, or name the method that it belongs to.");
      }
    }
  }
}
