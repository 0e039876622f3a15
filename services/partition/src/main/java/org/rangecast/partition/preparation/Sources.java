package org.rangecast.partition.preparation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;

/**
 * The stored data that one species' samples are made from. All but the layers are {@code
 * Observations}.
 *
 * @param records the kept records, or the prepared table
 * @param present the stack of the present's layers
 */
public record Sources(
    ArtifactRef records,
    @Nullable ArtifactRef present,
    @Nullable ArtifactRef background,
    @Nullable ArtifactRef targetGroup,
    List<ArtifactRef> surveys) {}
