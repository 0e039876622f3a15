package org.rangecast.gateway.runs;

import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.event.EventData;
import org.rangecast.model.event.StudySubmitted;
import org.rangecast.model.run.Lineage;

/**
 * The start of a run.
 *
 * @param submitted an ISO 8601 instant
 * @param study the stored {@code Study}
 * @param text the study as the user wrote it
 * @param preview whether the run only looks at files: it gets no report, and is not listed
 * @param lineage absent for a run that takes no records from feeds
 * @param dataset the stored {@code Dataset} of the records from feeds, if there is one
 * @param waiting whether it waits for its feeds to give that dataset
 */
@StoredFormat(name = "submission", version = 1)
public record Submission(
    String id,
    String name,
    String submitted,
    ArtifactRef study,
    ArtifactRef text,
    boolean preview,
    @Nullable Lineage lineage,
    @Nullable ArtifactRef dataset,
    boolean waiting) {
  EventData eventData() {
    return new EventData(
        id, study, null, null, Json.MAPPER.valueToTree(new StudySubmitted(dataset)));
  }

  int datasetVersion() {
    return lineage == null ? 0 : lineage.datasetVersion();
  }

  /** The run that this one follows, if new records started it. */
  @Nullable String previous() {
    return lineage == null ? null : lineage.previous();
  }

  /** The same run, with the dataset that it waited for. */
  Submission fed(int version, ArtifactRef given) {
    return new Submission(
        id, name, submitted, study, text, preview, new Lineage(version, id, null), given, false);
  }
}
