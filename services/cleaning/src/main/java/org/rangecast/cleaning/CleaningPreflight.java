package org.rangecast.cleaning;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rangecast.cleaning.gazetteer.Gazetteer;
import org.rangecast.cleaning.grids.RecordGrids;
import org.rangecast.cleaning.plan.CleaningPlan;
import org.rangecast.geo.vector.PointRows;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.occurrence.RecordLayout;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.Preflight;
import org.rangecast.model.study.Study;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.ColumnNames;
import org.rangecast.model.table.TableOptions;
import org.rangecast.model.table.TableRows;

/** Checks that a study's tests fit together and have their references. */
public final class CleaningPreflight implements Preflight {
  /** A larger reference is left to the stage. */
  private static final long QUICK_BYTES = 1 << 20;

  @Override
  public void check(Study study, LocalFiles files) {
    if (study.has("/occurrences")) {
      checkColumns(study, files, CleaningPlan.of(study));
      RecordGrids.of(study);
      var gazetteer = new Gazetteer(study, files, Optional::empty);
      Gazetteer.ownOf(study)
          .forEach(
              (reference, own) -> {
                if (own.file().content().bytes() <= QUICK_BYTES) {
                  gazetteer.check(reference);
                }
              });
    } else if (study.written("/cleaning/tests")) {
      throw study.fault(
          "/cleaning/tests",
          "A table of samples is not cleaned.",
          "Leave cleaning out, or give the records as occurrences.");
    }
  }

  /** Finds a misspelt column before any work is done. A feed's columns are not known yet. */
  private static void checkColumns(Study study, LocalFiles files, CleaningPlan plan) {
    List<String> named =
        plan.tests().stream().flatMap(choice -> choice.test().columns().stream()).toList();
    JsonNode sources = study.document().path("occurrences");
    if (named.isEmpty() || !sources.valueStream().allMatch(source -> source.has("file"))) {
      return;
    }
    List<String> known = new ArrayList<>();
    for (JsonNode source : sources) {
      for (InputFile file : study.filesOf(source.path("file").asText())) {
        try (TableRows rows =
            PointRows.open(file, files, Json.MAPPER.convertValue(source, TableOptions.class))) {
          known.addAll(rows.columns());
        }
      }
    }
    String remedy = "Name one of: " + ColumnNames.list(known.stream().distinct().toList()) + ".";
    known.add(RecordLayout.SOURCE_COLUMN);
    for (Term term : Term.values()) {
      known.addAll(List.of(term.key(), term.darwinCore()));
    }
    for (String column : named) {
      if (ColumnNames.indexOf(known, column) < 0) {
        throw study.fault(
            "/cleaning/tests", "The records have no column " + Cells.quote(column) + ".", remedy);
      }
    }
  }
}
