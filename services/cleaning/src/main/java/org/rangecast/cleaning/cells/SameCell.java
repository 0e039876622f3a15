package org.rangecast.cleaning.cells;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;

/** Flags all but one of a species' records in a cell of the layers, after any move. */
public record SameCell(
    List<String> by, @Nullable Rank rank, @Nullable String largest, @Nullable String smallest)
    implements Repeats {
  @Override
  public String explanation() {
    return "Another record of the species is in the same cell of the layers" + alsoEqual();
  }

  @Override
  public Finding run(Records records, Context context) {
    LayerStack layers = context.layers();
    if (layers == null) {
      return Finding.notRun(NoData.NO_LAYERS);
    }
    long[] cells = Positions.of(records, context.moves()).cellsOf(layers.grid());
    return flagRepeats(records, context, i -> cells[i] == Grid.OUTSIDE ? null : cells[i]);
  }
}
