package org.rangecast.model.maps;

import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.Statistic;

/**
 * All that a suitability map depends on, apart from the layers.
 *
 * @param modelSet the {@code ModelSet}
 */
public record MapRecipe(
    ArtifactRef modelSet, MapScale scale, Statistic statistic, ExtrapolationRule extrapolation) {}
