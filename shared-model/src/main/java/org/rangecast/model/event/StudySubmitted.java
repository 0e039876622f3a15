package org.rangecast.model.event;

import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;

/**
 * A study was checked and stored with its files, and a run of it begins.
 *
 * @param dataset the stored {@code Dataset} of the records from its feeds, if it has any
 */
@EventType(type = "rangecast.studies.submitted.v1", topic = "rangecast.studies")
public record StudySubmitted(@Nullable ArtifactRef dataset) {
  public StudySubmitted() {
    this(null);
  }
}
