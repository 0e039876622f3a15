package org.rangecast.cleaning.rows;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.Missing;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.flags.Wording;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.study.Length;

/** Flags a stated uncertainty strictly above a limit. */
public record Uncertain(Length limit, @Nullable String column, Missing missing)
    implements RecordTest {
  @Override
  public List<String> columns() {
    return Stream.ofNullable(column).toList();
  }

  @Override
  public String explanation() {
    return "The stated uncertainty is above "
        + Wording.of(limit)
        + (missing.flags() ? ", or missing." : ".");
  }

  @Override
  public Finding run(Records records, Context context) {
    int index = records.column(column, Term.UNCERTAINTY);
    if (index < 0) {
      return Finding.withoutColumn("uncertainties");
    }
    double[] metres = records.numbers(index);
    return Finding.of(
        records.where(i -> Double.isNaN(metres[i]) ? missing.flags() : metres[i] > limit.metres()));
  }
}
