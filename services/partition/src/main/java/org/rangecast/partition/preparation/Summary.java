package org.rangecast.partition.preparation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.grid.Crs;

/**
 * What {@code summary.json} says of a species' samples.
 *
 * @param crs of the samples' x and y, if it is known
 * @param records the rows that came from cleaning, or from the prepared table
 * @param areaCells the cells of the calibration area that have every layer
 * @param notes sentences that say what was done
 */
record Summary(
    @Nullable Crs crs,
    int records,
    int withoutValues,
    int thinnedOut,
    int presences,
    int absences,
    int background,
    @Nullable Long areaCells,
    List<String> variables,
    List<String> droppedVariables,
    Folds folds,
    List<String> notes) {

  /**
   * The folds.
   *
   * @param blockSize in map units
   */
  record Folds(String method, @Nullable Double blockSize, List<FoldCount> counts) {}
}
