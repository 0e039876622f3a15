package org.rangecast.cleaning.words;

import java.util.List;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.occurrence.Term;

/** Flags the records from iNaturalist; unless {@code all}, only those not of research grade. */
public record Inaturalist(boolean all, List<String> columns) implements RecordTest {
  /** The column of iNaturalist's own export, which names no data set. */
  private static final String GRADE = "quality_grade";

  @Override
  public String explanation() {
    return "The record comes from iNaturalist" + (all ? "." : " and is not of research grade.");
  }

  @Override
  public Finding run(Records records, Context context) {
    Finding byText = search(records);
    int grade = columns.isEmpty() ? records.layout().indexOf(GRADE) : -1;
    return grade < 0
        ? byText
        : WordSearch.orMarked(
            byText, records, grade, cell -> all || !cell.equalsIgnoreCase("research"));
  }

  private Finding search(Records records) {
    List<String> spared = all ? List.of() : List.of("research[ _-]?grade");
    return new WordSearch(
            new Patterns(List.of("inaturalist"), List.of()), new Patterns(spared, List.of()))
        .in(records, columns, Term.DATASET);
  }
}
