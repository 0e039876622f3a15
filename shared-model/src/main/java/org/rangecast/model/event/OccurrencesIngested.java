package org.rangecast.model.event;

import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;

/**
 * One species' records were read. It has either records or a prepared table.
 *
 * @param records its records with all their columns, to be cleaned
 * @param prepared the {@code Observations} of its prepared table, which is not cleaned
 */
@EventType(type = "rangecast.occurrences.ingested.v1", topic = "rangecast.occurrences")
public record OccurrencesIngested(
    @Nullable ArtifactRef records, @Nullable ArtifactRef prepared, StudyInputs inputs) {}
