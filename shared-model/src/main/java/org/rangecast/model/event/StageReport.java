package org.rangecast.model.event;

import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;

/**
 * How a stage came to its fact.
 *
 * @param reused whether all its results were in the store already
 * @param outputs its {@code StageOutputs}, if it has any
 */
public record StageReport(
    StageName stage, double seconds, boolean reused, @Nullable ArtifactRef outputs) {}
