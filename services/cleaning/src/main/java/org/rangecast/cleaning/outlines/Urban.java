package org.rangecast.cleaning.outlines;

import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.gazetteer.Outline;
import org.rangecast.cleaning.gazetteer.Reference;
import org.rangecast.cleaning.records.Records;

/** Flags the records inside the user's urban areas. */
public record Urban() implements RecordTest {
  @Override
  public String explanation() {
    return "The place is in an urban area.";
  }

  @Override
  public Finding run(Records records, Context context) {
    Outline urban = context.gazetteer().outline(Reference.URBAN);
    return Finding.of(records.where(i -> urban.covers(records.x(i), records.y(i), 0)));
  }
}
