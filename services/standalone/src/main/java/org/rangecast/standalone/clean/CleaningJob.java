package org.rangecast.standalone.clean;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.TableCleaning;
import org.rangecast.cleaning.institutions.InstitutionSource;
import org.rangecast.cleaning.plan.CleaningPlan;
import org.rangecast.ingest.layers.LayerIngest;
import org.rangecast.ingest.records.OccurrenceFiles;
import org.rangecast.ingest.records.OccurrenceSettings;
import org.rangecast.ingest.records.RecordSource;
import org.rangecast.ingest.records.RecordTable;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.study.LocalStudy;
import org.rangecast.model.study.Study;
import org.rangecast.model.study.StudyDraft;

/**
 * Ingest and cleaning of some files of records, from disk to disk.
 *
 * @param study the settings; the records that it names itself play no part
 * @param files the study's references and layers
 */
record CleaningJob(List<RecordSource> sources, Study study, LocalStudy files) {

  /**
   * The job for some files and an optional study. If the study has one entry of occurrences, the
   * files are read with that entry's settings.
   */
  static CleaningJob of(List<Path> records, @Nullable Path studyFile) {
    List<String> paths = records.stream().map(CleaningJob::existing).toList();
    LocalStudy given = listing(String.valueOf(records.get(0).getFileName()), paths, Path.of(""));
    if (studyFile == null) {
      return new CleaningJob(OccurrenceFiles.sources(given.study(), given), given.study(), given);
    }
    StudyDraft draft = LocalStudy.read(studyFile);
    List<String> needed =
        draft.paths().keySet().stream()
            .filter(
                path ->
                    names(draft.document().path("cleaning"), path)
                        || names(draft.document().path("layers"), path))
            .toList();
    LocalStudy files =
        listing(draft.source(), needed, studyFile.toAbsolutePath().resolveSibling(""));
    var study = new Study(draft.source(), draft.document(), draft.lines(), files.study().files());
    boolean one = draft.document().path("occurrences").size() == 1;
    List<RecordSource> sources = new ArrayList<>();
    for (var entry : OccurrenceFiles.of(given.study())) {
      var settings =
          one ? study.section("/occurrences/0", OccurrenceSettings.class) : entry.settings();
      sources.add(new OccurrenceFiles.Entry(entry.file(), settings).source(given));
    }
    return new CleaningJob(sources, study, files);
  }

  /** Writes the results into a folder, which also holds a temporary copy of the records. */
  TableCleaning run(InstitutionSource institutions, Path out) throws IOException {
    CleaningPlan plan = CleaningPlan.of(study);
    var table =
        new RecordTable(
            sources,
            study.name(),
            () -> LayerIngest.preview(study, files).map(layers -> layers.grid().crs()));
    Path copy = Files.createTempFile(out, ".records", ".tmp");
    try {
      List<String> warnings = new ArrayList<>();
      try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(copy), 1 << 16)) {
        warnings.addAll(table.writeTo(stream));
      }
      TableCleaning result =
          plan.needsLayers() && study.has("/layers")
              ? LayerIngest.withPresent(
                  study, files, layers -> clean(copy, layers, institutions, out))
              : clean(copy, null, institutions, out);
      warnings.addAll(result.warnings());
      table.writeColumns(Files.newOutputStream(out.resolve("columns.csv")));
      List<String> written =
          Stream.concat(result.files().stream(), Stream.of("columns.csv")).toList();
      return new TableCleaning(result.summary(), written, warnings);
    } finally {
      Files.delete(copy);
    }
  }

  private TableCleaning clean(
      Path copy, @Nullable LayerStack layers, InstitutionSource institutions, Path out) {
    try {
      return TableCleaning.run(copy, study, files, layers, institutions, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Finds paths on disk as a study does, with their sidecars, through a study that lists them. */
  private static LocalStudy listing(String source, List<String> paths, Path base) {
    ObjectNode document = Json.MAPPER.createObjectNode();
    paths.forEach(path -> document.withArray("occurrences").addObject().put("file", path));
    return LocalStudy.of(source, document.toString(), base);
  }

  private static boolean names(JsonNode section, String path) {
    return path.equals(section.textValue())
        || section.valueStream().anyMatch(part -> names(part, path));
  }

  private static String existing(Path file) {
    if (!Files.exists(file)) {
      throw new InputFault(file.toString(), null, "There is no such file.", "Check the path.");
    }
    return file.toString().replace(File.separatorChar, '/');
  }
}
