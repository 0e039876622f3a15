package org.rangecast.model.event;

import org.rangecast.model.artifact.ArtifactRef;

/**
 * One species' records were flagged.
 *
 * @param kept the {@code Observations} that stay. They hold no row numbers, so a record that is
 *     added and flagged changes nothing downstream
 */
@EventType(type = "rangecast.occurrences.cleaned.v1", topic = "rangecast.cleaned")
public record OccurrencesCleaned(ArtifactRef kept, StudyInputs inputs) {}
