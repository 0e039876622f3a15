package org.rangecast.cleaning.words;

import java.util.List;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.occurrence.Term;

/** Flags the records from iNaturalist; unless {@code all}, only those not of research grade. */
public record Inaturalist(boolean all, List<String> columns) implements RecordTest {
  @Override
  public String explanation() {
    return "The record comes from iNaturalist" + (all ? "." : " and is not of research grade.");
  }

  @Override
  public Finding run(Records records, Context context) {
    List<String> spared = all ? List.of() : List.of("research[ _-]?grade");
    return new WordSearch(
            new Patterns(List.of("inaturalist"), List.of()), new Patterns(spared, List.of()))
        .in(records, columns, Term.DATASET);
  }
}
