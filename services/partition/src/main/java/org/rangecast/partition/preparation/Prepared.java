package org.rangecast.partition.preparation;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;

/**
 * The kept result of a {@link Preparation}. See {@link org.rangecast.model.event.SampleData} for
 * the first four parts.
 *
 * @param addedLayers a stack of spatial predictors that every scenario needs too
 * @param outputs the files of the results, by path
 */
public record Prepared(
    ArtifactRef samples,
    ArtifactRef occurrences,
    List<ArtifactRef> surveys,
    @Nullable ArtifactRef targetGroup,
    @Nullable ArtifactRef addedLayers,
    Map<String, ArtifactRef> outputs,
    List<String> warnings) {}
