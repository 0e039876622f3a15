package org.rangecast.model.feed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.StoredFormat;

/**
 * What ingest keeps of a live study. It is one object, so that a kill leaves all of a change or
 * none.
 *
 * @param partition that of {@code rangecast.records} whose owner alone writes this
 * @param base the run with which the study was last submitted
 * @param study that run's stored {@code Study}
 * @param run the run that is to show the dataset; null while {@code base} waits for its feeds
 * @param position the last event that was taken from the partition
 */
@StoredFormat(name = "study-state", version = 1)
public record StudyState(
    String name,
    int partition,
    String base,
    ArtifactRef study,
    @Nullable String run,
    Dataset dataset,
    List<Delivery> pending,
    List<FeedStatus> feeds,
    Position position) {
  /**
   * An event's offset and time stamp. The time tells a repeat from an event on a topic made anew.
   */
  public record Position(long offset, long millis) {
    public boolean covers(Position other) {
      return other.offset <= offset && other.millis <= millis;
    }
  }
}
