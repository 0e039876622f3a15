package org.rangecast.gateway.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.run.OutputFile;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.SpeciesRun;

/** The files of a species or of a whole study, by their paths within its folder. */
sealed interface Outputs {
  Set<String> paths();

  InputStream open(String path) throws IOException;

  RasterFile raster(String path);

  /** The files that belong to no species. */
  static Outputs of(RunRecord run, Artifacts artifacts) {
    return under("", run.files(), artifacts);
  }

  static Outputs of(SpeciesRun species, Artifacts artifacts) {
    return under(species.folder() + "/", species.files(), artifacts);
  }

  private static Outputs under(String prefix, List<OutputFile> files, Artifacts artifacts) {
    Map<String, ArtifactRef> contents = new TreeMap<>();
    for (OutputFile file : files) {
      if (file.path().startsWith(prefix)) {
        contents.put(file.path().substring(prefix.length()), file.content());
      }
    }
    return new Stored(contents, artifacts);
  }

  /** A JSON file, or a missing node if there is none. */
  default JsonNode json(String path) {
    if (!paths().contains(path)) {
      return MissingNode.getInstance();
    }
    try (InputStream in = open(path)) {
      return Json.MAPPER.readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows of a small table; none if there is no such file. */
  default List<Row> rows(String path) {
    if (!paths().contains(path)) {
      return List.of();
    }
    try (var reader = CsvReader.builder().ofNamedCsvRecord(open(path))) {
      return reader.stream().map(Row::new).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A row of a table. A cell that it lacks is empty text, or NaN. */
  record Row(NamedCsvRecord cells) {
    String text(String column) {
      return cells.findField(column).orElse("");
    }

    double number(String column) {
      return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
    }
  }

  /** Files in the object store. */
  record Stored(Map<String, ArtifactRef> contents, Artifacts artifacts) implements Outputs {
    @Override
    public Set<String> paths() {
      return contents.keySet();
    }

    @Override
    public InputStream open(String path) {
      return artifacts.open(Objects.requireNonNull(contents.get(path), path));
    }

    @Override
    public RasterFile raster(String path) {
      return RasterFile.open(artifacts, Objects.requireNonNull(contents.get(path), path));
    }
  }

  /** Files on this machine. */
  record Local(Map<String, Path> files) implements Outputs {
    @Override
    public Set<String> paths() {
      return files.keySet();
    }

    @Override
    public InputStream open(String path) throws IOException {
      return Files.newInputStream(Objects.requireNonNull(files.get(path), path));
    }

    @Override
    public RasterFile raster(String path) {
      return RasterFile.open(Objects.requireNonNull(files.get(path), path));
    }
  }
}
