package org.rangecast.model.event;

import org.rangecast.model.artifact.ArtifactRef;

/**
 * One species was mapped in every scenario.
 *
 * @param maps the {@code MapSet}
 * @param models the {@code FinalModels} that made them
 */
@EventType(type = "rangecast.maps.projected.v1", topic = "rangecast.maps")
public record MapsProjected(ArtifactRef maps, ArtifactRef models, SampleData data) {}
