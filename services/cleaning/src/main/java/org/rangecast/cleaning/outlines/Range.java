package org.rangecast.cleaning.outlines;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.Missing;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.flags.Wording;
import org.rangecast.cleaning.gazetteer.Outline;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.study.Length;
import org.rangecast.model.table.ColumnNames;

/** Flags the records outside every polygon that bears their species' name. */
public record Range(Length margin, Missing missing) implements RecordTest {
  @Override
  public String explanation() {
    return "The place is outside the species' known range" + Wording.beyond(margin);
  }

  @Override
  public Finding run(Records records, Context context) {
    Map<String, Outline> ranges = context.gazetteer().ranges();
    var flagged = new BitSet();
    List<String> without = new ArrayList<>();
    for (Records.Taxon taxon : records.taxa()) {
      Outline range = ranges.get(ColumnNames.fold(taxon.name()));
      if (range == null) {
        without.add(taxon.name());
      }
      for (int i : taxon.members()) {
        flagged.set(
            i,
            range == null
                ? missing.flags()
                : !range.covers(records.x(i), records.y(i), margin.metres()));
      }
    }
    if (without.isEmpty() || missing.flags()) {
      return Finding.of(flagged);
    }
    String why = "The ranges have no polygon for " + ColumnNames.list(without) + ".";
    return without.size() == records.taxa().size()
        ? Finding.notRun(why)
        : Finding.of(flagged, List.of(why + " Those records were not tested for range."));
  }
}
