package org.rangecast.model.event;

import org.rangecast.model.artifact.ArtifactRef;

/**
 * A study's feeds have given a dataset, which the event's run is to show.
 *
 * @param study the study's name
 * @param dataset the stored {@code Dataset}
 */
@EventType(type = "rangecast.datasets.versioned.v1", topic = "rangecast.occurrences")
public record DatasetVersioned(String study, int version, ArtifactRef dataset) {}
