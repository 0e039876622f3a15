package org.rangecast.cleaning.cells;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.Move;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.flags.Wording;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.study.Length;

/**
 * Flags the records off the layers or in a cell that lacks a value in some layer.
 *
 * @param move how far such a record may be moved to the centre of a cell with values, and so be
 *     saved
 */
public record NoData(@Nullable Length move) implements RecordTest {
  static final String NO_LAYERS = "The study has no layers.";

  @Override
  public String explanation() {
    return "Some layer has no value at the place"
        + (move == null ? "." : ", and no cell with values is within " + Wording.of(move) + ".");
  }

  @Override
  public Finding run(Records records, Context context) {
    LayerStack layers = context.layers();
    if (layers == null) {
      return Finding.notRun(NO_LAYERS);
    }
    long[] cells = Positions.of(records, List.of()).cellsOf(layers.grid());
    var filled = new FilledCells(layers);
    BitSet flagged = records.where(i -> !filled.has(cells[i]));
    List<Move> moves = new ArrayList<>();
    for (int i = flagged.nextSetBit(0); i >= 0 && move != null; i = flagged.nextSetBit(i + 1)) {
      Move saved = filled.nearest(i, records.x(i), records.y(i), move.metres());
      if (saved != null) {
        moves.add(saved);
        flagged.clear(i);
      }
    }
    long outside = flagged.stream().filter(i -> cells[i] == Grid.OUTSIDE).count();
    String counts =
        "Records without values: %d outside the layers, and %d in cells where some layer has none."
            .formatted(outside, flagged.cardinality() - outside);
    return new Finding(flagged, null, flagged.isEmpty() ? List.of() : List.of(counts), moves);
  }
}
