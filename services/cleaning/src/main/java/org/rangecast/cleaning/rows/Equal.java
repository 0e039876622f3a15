package org.rangecast.cleaning.rows;

import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.records.Records;

/** Flags |x| = |y|, or with {@code signed} x = y. */
public record Equal(boolean signed) implements RecordTest {
  @Override
  public String explanation() {
    return "The longitude equals the latitude" + (signed ? "." : ", whatever their signs.");
  }

  @Override
  public Finding run(Records records, Context context) {
    return Finding.of(
        records.where(
            i -> records.x(i) == records.y(i) || (!signed && records.x(i) == -records.y(i))));
  }
}
