package org.rangecast.cleaning.words;

import java.util.List;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.occurrence.Term;

/** Flags the records whose text says "fossil", or matches a pattern of the user's. */
public record Fossil(List<String> add, List<String> columns) implements RecordTest {
  public Fossil {
    Patterns.check(add);
  }

  @Override
  public String explanation() {
    return "The record is described as a fossil.";
  }

  @Override
  public Finding run(Records records, Context context) {
    return new WordSearch(new Patterns(List.of("fossil"), add), new Patterns(List.of(), List.of()))
        .in(records, columns, Term.BASIS, Term.REMARKS);
  }
}
