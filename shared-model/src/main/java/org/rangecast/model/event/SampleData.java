package org.rangecast.model.event;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;

/**
 * What partition made for one species. Later stages pass it on unchanged.
 *
 * @param samples the {@code Samples} to fit on
 * @param occurrences the {@code Observations} before thinning, in the layers' coordinate system
 * @param surveys the {@code Samples} of each survey, to score on
 * @param targetGroup the {@code Samples}, all background, at the places of the species' group
 * @param targetGroupSpecies the number of species in that group
 * @param layers the {@code LayerSet}, if the study has layers
 */
public record SampleData(
    ArtifactRef samples,
    ArtifactRef occurrences,
    List<ArtifactRef> surveys,
    @Nullable ArtifactRef targetGroup,
    int targetGroupSpecies,
    @Nullable ArtifactRef layers) {}
