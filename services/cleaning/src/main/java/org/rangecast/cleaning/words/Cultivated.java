package org.rangecast.cleaning.words;

import java.util.List;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.occurrence.Term;

/** Flags the records whose text suggests cultivation, unless some of it says otherwise. */
public record Cultivated(List<String> add, List<String> veto, List<String> columns)
    implements RecordTest {
  /** The columns in which iNaturalist and BIEN mark such records themselves. */
  private static final List<String> PROVIDERS_MARKS =
      List.of("captive_cultivated", "is_cultivated_observation");

  public Cultivated {
    Patterns.check(add);
    Patterns.check(veto);
  }

  @Override
  public String explanation() {
    return "The record is described as cultivated or planted.";
  }

  @Override
  public Finding run(Records records, Context context) {
    var words = context.gazetteer().cultivationWords();
    WordSearch search;
    try {
      search =
          new WordSearch(new Patterns(words.cultivated(), add), new Patterns(words.vetoes(), veto));
    } catch (IllegalArgumentException e) {
      throw new InputFault(
          String.valueOf(e.getMessage()),
          "Correct it in the file of cleaning.references.cultivated.");
    }
    Finding finding = search.in(records, columns, Term.REMARKS, Term.HABITAT, Term.LOCALITY);
    for (String name : columns.isEmpty() ? PROVIDERS_MARKS : List.<String>of()) {
      int column = records.layout().indexOf(name);
      if (column >= 0) {
        finding =
            WordSearch.orMarked(
                finding,
                records,
                column,
                cell -> cell.equals("1") || cell.equalsIgnoreCase("true"));
      }
    }
    return finding;
  }
}
