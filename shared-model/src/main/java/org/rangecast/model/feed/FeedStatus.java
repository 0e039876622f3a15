package org.rangecast.model.feed;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a provider's feed stands. Times are ISO 8601 instants.
 *
 * @param polling what its poll is doing, while one is under way
 * @param tried when its last finished poll began
 * @param cursor when its last whole poll began: the next asks for what has changed since
 * @param reconciled when it was last asked for everything, which shows what was deleted
 * @param error why its last poll failed, with the remedy
 * @param notes what the user should know of its last poll
 * @param doi that of a download
 */
public record FeedStatus(
    String name,
    Provider provider,
    @Nullable String polling,
    @Nullable String tried,
    @Nullable String cursor,
    @Nullable String reconciled,
    @Nullable String error,
    List<String> notes,
    @Nullable String doi) {
  /** A feed that has not been polled. */
  public static FeedStatus of(Feed feed) {
    return new FeedStatus(
        feed.name(), feed.provider(), null, null, null, null, null, List.of(), null);
  }

  public FeedStatus failed(Instant began, String reason) {
    return new FeedStatus(
        name, provider, null, began.toString(), cursor, reconciled, reason, notes, doi);
  }

  public FeedStatus doing(@Nullable String activity) {
    return new FeedStatus(name, provider, activity, tried, cursor, reconciled, error, notes, doi);
  }
}
