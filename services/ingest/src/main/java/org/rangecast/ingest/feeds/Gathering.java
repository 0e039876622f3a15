package org.rangecast.ingest.feeds;

import java.time.Instant;
import org.rangecast.model.feed.Span;

/**
 * A study's {@code live} section: when a burst of records becomes a version.
 *
 * @param quiet how long no record must have come
 * @param longestWait how long the first record of a burst may wait
 */
record Gathering(Span quiet, Span longestWait) {
  boolean isOver(Instant first, Instant last, Instant now) {
    return !now.isBefore(last.plus(quiet.duration()))
        || !now.isBefore(first.plus(longestWait.duration()));
  }
}
