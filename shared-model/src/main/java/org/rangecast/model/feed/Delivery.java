package org.rangecast.model.feed;

import org.rangecast.model.artifact.ArtifactRef;

/**
 * Records from one feed that are not yet in a version.
 *
 * @param lines its {@link FedRecord}s, as {@link RecordLines}
 * @param whole whether these are all the feed's records, so that its others are withdrawn
 */
public record Delivery(String feed, ArtifactRef lines, int records, boolean whole) {}
