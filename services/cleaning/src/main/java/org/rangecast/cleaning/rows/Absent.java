package org.rangecast.cleaning.rows;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.Missing;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.table.Cells;

/** Flags the records whose whole status is "absent" or "ausente", in any case. */
public record Absent(@Nullable String column, Missing missing) implements RecordTest {
  public static boolean isAbsence(String status) {
    return status.equalsIgnoreCase("absent") || status.equalsIgnoreCase("ausente");
  }

  @Override
  public List<String> columns() {
    return Stream.ofNullable(column).toList();
  }

  @Override
  public String explanation() {
    return "The record says that the species was absent"
        + (missing.flags() ? ", or has no status." : ".");
  }

  @Override
  public Finding run(Records records, Context context) {
    int index = records.column(column, Term.STATUS);
    if (index < 0) {
      return Finding.withoutColumn("occurrence status");
    }
    String[] status = records.texts(index);
    return Finding.of(
        records.where(i -> Cells.missing(status[i]) ? missing.flags() : isAbsence(status[i])));
  }
}
