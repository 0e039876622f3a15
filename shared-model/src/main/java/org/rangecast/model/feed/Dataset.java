package org.rangecast.model.feed;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.artifact.StoredFormat;

/**
 * A version of the records that a study's feeds have sent.
 *
 * @param version from 1; 0 while no record has come
 * @param made an ISO 8601 instant
 * @param lines its {@link HeldRecord}s in the order of their numbers, as {@link RecordLines}
 * @param records how many it holds, withdrawn ones aside
 * @param lastNumber the highest number that any record has had
 * @param change how it differs from the version before
 * @param feeds the providers, as they stood when it was made
 */
@StoredFormat(name = "dataset", version = 1)
public record Dataset(
    int version,
    String made,
    @Nullable ArtifactRef lines,
    int records,
    int lastNumber,
    Change change,
    List<FeedStatus> feeds) {
  /** The limit on the records that feeds may send to one study. */
  public static final int MOST_RECORDS = 1_000_000;

  public static final Dataset EMPTY =
      new Dataset(0, Instant.EPOCH.toString(), null, 0, 0, Change.NONE, List.of());

  /** Numbers of records. */
  public record Change(int added, int corrected, int withdrawn) {
    public static final Change NONE = new Change(0, 0, 0);
  }

  public void forEach(Artifacts artifacts, Consumer<HeldRecord> sink) {
    if (lines != null) {
      RecordLines.read(artifacts, lines, HeldRecord.class, sink);
    }
  }

  public Dataset with(List<FeedStatus> otherFeeds) {
    return new Dataset(version, made, lines, records, lastNumber, change, otherFeeds);
  }
}
