package org.rangecast.cleaning.rows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.table.Cells;

/** Flags the records without a valid place, or without a value in a required column. */
public record Invalid(List<String> require) implements RecordTest {
  @Override
  public List<String> columns() {
    return require;
  }

  @Override
  public String explanation() {
    return "The row or its coordinates cannot be read, or they are missing or out of range"
        + (require.isEmpty() ? "." : ", or it lacks one of: " + String.join(", ", require) + ".");
  }

  @Override
  public Finding run(Records records, Context context) {
    BitSet flagged = records.where(i -> true);
    flagged.flip(0, records.size());
    int[] columns = require.stream().mapToInt(records::column).toArray();
    if (columns.length > 0) {
      records.scan(
          columns,
          (i, record) -> {
            if (Arrays.stream(columns).anyMatch(j -> Cells.missing(record.cells()[j]))) {
              flagged.set(i);
            }
          });
    }
    return Finding.of(flagged);
  }
}
