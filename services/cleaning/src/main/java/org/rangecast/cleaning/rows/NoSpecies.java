package org.rangecast.cleaning.rows;

import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.records.Records;

/** Flags the records that name no species. */
public record NoSpecies() implements RecordTest {
  @Override
  public String explanation() {
    return "The record names no species.";
  }

  @Override
  public Finding run(Records records, Context context) {
    return Finding.of(records.where(i -> records.species(i).isEmpty()));
  }
}
