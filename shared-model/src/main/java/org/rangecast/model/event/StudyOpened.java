package org.rangecast.model.event;

import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;

/**
 * A study was submitted, and takes records from now on.
 *
 * @param datasetVersion the version that its run began with; absent if the run waits for its feeds
 */
@EventType(type = "rangecast.studies.opened.v1", topic = "rangecast.records")
public record StudyOpened(String run, ArtifactRef study, @Nullable Integer datasetVersion) {}
