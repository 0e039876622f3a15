package org.rangecast.gateway.runs;

import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.event.EventData;
import org.rangecast.model.event.StudySubmitted;

/**
 * The start of a run.
 *
 * @param submitted an ISO 8601 instant
 * @param study the stored {@code Study}
 * @param text the study as the user wrote it
 * @param preview whether the run only looks at files: it gets no report, and is not listed
 */
@StoredFormat(name = "submission", version = 1)
public record Submission(String id, String name, String submitted, ArtifactRef study, ArtifactRef text, boolean preview) {
  EventData eventData() {
    return new EventData(id, study, null, null, Json.MAPPER.valueToTree(new StudySubmitted()));
  }
}
