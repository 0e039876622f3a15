package org.rangecast.cleaning.cells;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.records.Records;

/** Flags all but one of a species' records with exactly the same coordinates. */
public record Duplicate(
    List<String> by, @Nullable Rank rank, @Nullable String largest, @Nullable String smallest)
    implements Repeats {
  private record Place(double x, double y) {}

  @Override
  public String explanation() {
    return "Another record of the species has the same coordinates" + alsoEqual();
  }

  @Override
  public Finding run(Records records, Context context) {
    return flagRepeats(records, context, i -> new Place(records.x(i), records.y(i)));
  }
}
