package org.rangecast.partition.folds;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A layout of spatial folds.
 *
 * @param folds the fold of each record that it was made for
 * @param description words that end the sentence "The samples were divided …"
 * @param blockSize the side of a block in map units, if the folds are blocks
 * @param candidates the layouts from which this one was chosen, if there was a choice
 */
public record Zones(
    int count,
    int[] folds,
    FoldMap map,
    String description,
    @Nullable Double blockSize,
    List<LayoutScore> candidates) {}
