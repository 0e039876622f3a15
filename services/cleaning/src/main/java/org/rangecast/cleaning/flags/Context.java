package org.rangecast.cleaning.flags;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.gazetteer.Gazetteer;
import org.rangecast.model.grid.LayerStack;

/**
 * What a test may consult besides the records.
 *
 * @param layers the present's layers, if the study has any
 * @param earlier the verdicts of the tests that have run. Repeats are tested after all others
 * @param moves the records that those tests moved
 */
public record Context(
    Gazetteer gazetteer,
    @Nullable LayerStack layers,
    long seed,
    List<Verdict> earlier,
    List<Move> moves) {}
