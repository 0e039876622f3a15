package org.rangecast.ingest;

import java.util.List;
import org.rangecast.ingest.layers.LayerIngest;
import org.rangecast.ingest.records.OccurrenceFiles;
import org.rangecast.ingest.records.SourcePlan;
import org.rangecast.ingest.samples.LayerNames;
import org.rangecast.ingest.samples.PreparedTable;
import org.rangecast.ingest.samples.Survey;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.Preflight;
import org.rangecast.model.study.Study;

/** Checks the headers and first rows of a study's records, samples and surveys. */
public final class RecordsPreflight implements Preflight {
  private static final int CHECKED_ROWS = 20_000;

  @Override
  public void check(Study study, LocalFiles files) {
    checkEntryPoint(study);
    var preview = LayerIngest.preview(study, files);
    var layers = new LayerNames(preview.map(found -> found.variables()).orElse(List.of()));
    List<Variable> variables = List.of();
    if (study.has("/samples")) {
      variables = new PreparedTable(study, files, layers, CHECKED_ROWS).variables();
    } else {
      OccurrenceFiles.sources(study, files)
          .forEach(source -> SourcePlan.of(source, () -> preview.map(found -> found.grid().crs())));
    }
    Survey.all(study, files, variables, layers, CHECKED_ROWS);
  }

  static void checkEntryPoint(Study study) {
    if (study.has("/samples") == study.has("/occurrences")) {
      throw study.fault(
          study.has("/samples") ? "/samples" : "",
          "A study starts from either occurrences or samples.",
          "Give exactly one of the two.");
    }
  }
}
