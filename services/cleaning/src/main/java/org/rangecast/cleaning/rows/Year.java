package org.rangecast.cleaning.rows;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.Missing;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.occurrence.Term;

/** Flags a year strictly before {@code from} or strictly after {@code to}. */
public record Year(@Nullable Integer from, @Nullable Integer to, Missing missing)
    implements RecordTest {
  public Year {
    if (from == null && to == null && !missing.flags()) {
      throw new IllegalArgumentException(
          "The year test needs a limit, such as year: {from: 1980}.");
    } else if (from != null && to != null && from > to) {
      throw new IllegalArgumentException("The year from is later than the year to.");
    }
  }

  @Override
  public String explanation() {
    List<String> faults = new ArrayList<>();
    if (from != null) {
      faults.add("before " + from);
    }
    if (to != null) {
      faults.add("after " + to);
    }
    if (missing.flags()) {
      faults.add("missing");
    }
    return "The year is " + String.join(" or ", faults) + ".";
  }

  @Override
  public Finding run(Records records, Context context) {
    if (records.layout().indexOf(Term.YEAR) < 0 && records.layout().indexOf(Term.DATE) < 0) {
      return Finding.withoutColumn("years or dates");
    }
    return Finding.of(records.where(i -> flags(records.year(i))));
  }

  private boolean flags(double year) {
    return Double.isNaN(year)
        ? missing.flags()
        : (from != null && year < from) || (to != null && year > to);
  }
}
