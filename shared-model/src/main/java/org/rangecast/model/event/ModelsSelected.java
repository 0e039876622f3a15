package org.rangecast.model.event;

import org.rangecast.model.artifact.ArtifactRef;

/**
 * One species' candidates were scored, and its final models fitted.
 *
 * @param models the {@code FinalModels}
 */
@EventType(type = "rangecast.models.selected.v1", topic = "rangecast.models")
public record ModelsSelected(ArtifactRef models, SampleData data) {}
