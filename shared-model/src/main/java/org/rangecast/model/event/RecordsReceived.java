package org.rangecast.model.event;

import org.rangecast.model.artifact.ArtifactRef;

/**
 * A batch of records was checked and stored. The event's key is the study's name.
 *
 * @param lines its {@code FedRecord}s, as {@code RecordLines}
 */
@EventType(type = "rangecast.records.received.v1", topic = "rangecast.records")
public record RecordsReceived(ArtifactRef lines, int records) {}
