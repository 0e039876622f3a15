package org.rangecast.ingest.records;

import java.util.ArrayList;
import java.util.List;
import org.rangecast.geo.vector.PointRows;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.Study;

/** The files of records that a study names. */
public final class OccurrenceFiles {
  /** One file and what the study says about it. */
  public record Entry(InputFile file, OccurrenceSettings settings) {
    public RecordSource source(LocalFiles files) {
      return new RecordSource(
          file.name(), settings, () -> PointRows.open(file, files, settings.options()));
    }
  }

  private OccurrenceFiles() {}

  /** The files in the study's order. */
  public static List<Entry> of(Study study) {
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < study.document().path("occurrences").size(); i++) {
      if (study.has("/occurrences/" + i + "/file")) {
        var settings = study.section("/occurrences/" + i, OccurrenceSettings.class);
        study.filesOf(settings.file()).forEach(file -> entries.add(new Entry(file, settings)));
      }
    }
    return entries;
  }

  /** The files in the study's order, ready to be read. */
  public static List<RecordSource> sources(Study study, LocalFiles files) {
    return of(study).stream().map(entry -> entry.source(files)).toList();
  }
}
