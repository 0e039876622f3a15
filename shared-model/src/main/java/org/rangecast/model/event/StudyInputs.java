package org.rangecast.model.event;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;

/**
 * What ingest made for one species besides its records. Every stage passes it on unchanged.
 *
 * @param layers the {@code LayerSet}, if the study has layers
 * @param surveys the {@code Observations} of each survey that covers the species
 * @param background the {@code Observations} of the user's background table, if there is one
 * @param targetGroup the {@code Observations} at the distinct places where any species of the same
 *     group was recorded, if the group has more than one species
 * @param targetGroupSpecies the number of species in that group
 */
public record StudyInputs(
    @Nullable ArtifactRef layers,
    List<ArtifactRef> surveys,
    @Nullable ArtifactRef background,
    @Nullable ArtifactRef targetGroup,
    int targetGroupSpecies) {}
