package org.rangecast.ingest.feeds;

import com.google.common.util.concurrent.Futures;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.rangecast.model.feed.Feed;
import org.rangecast.model.feed.FeedStatus;
import org.rangecast.model.feed.Span;

/** One study's feeds: which are due, which are being polled, and how each stands. */
final class Schedule {
  private static final Duration AFTER_FAILURE = Duration.ofMinutes(10);

  /** A poll under way, and what it last said of itself. */
  private record Poll(Future<Polls.Outcome> outcome, AtomicReference<String> activity) {}

  private final List<Feed> feeds;
  private final Map<String, FeedStatus> statuses = new LinkedHashMap<>();
  private final Map<String, Poll> polling = new HashMap<>();

  /** Feeds that failed before the study was submitted again, and are tried at once. */
  private final Set<String> owed = new HashSet<>();

  /** Feeds that the study names keep the status that they had. */
  Schedule(List<Feed> feeds, List<FeedStatus> known) {
    this.feeds = feeds;
    feeds.forEach(feed -> statuses.put(feed.name(), FeedStatus.of(feed)));
    known.forEach(status -> statuses.replace(status.name(), status.doing(null)));
  }

  List<FeedStatus> statuses() {
    return List.copyOf(statuses.values());
  }

  void retryFailed() {
    statuses.values().stream()
        .filter(status -> status.error() != null || status.cursor() == null)
        .forEach(status -> owed.add(status.name()));
  }

  void startDue(Polls polls, Instant now, Duration shortest) {
    for (Feed feed : feeds) {
      FeedStatus status = Objects.requireNonNull(statuses.get(feed.name()));
      if (!polling.containsKey(feed.name())
          && (owed.remove(feed.name()) || isDue(feed, status, now, shortest))) {
        var activity = new AtomicReference<>("waiting for its turn");
        polling.put(feed.name(), new Poll(polls.start(feed, status, now, activity::set), activity));
      }
    }
  }

  private static boolean isDue(Feed feed, FeedStatus status, Instant now, Duration shortest) {
    if (status.tried() == null) {
      return true;
    }
    Duration waited = Duration.between(Instant.parse(status.tried()), now);
    Span every = feed.query().every();
    boolean retry = status.error() != null && waited.compareTo(AFTER_FAILURE) >= 0;
    return waited.compareTo(shortest) >= 0
        && (retry || (every != null && waited.compareTo(every.duration()) >= 0));
  }

  /** The polls that have ended since the last call. */
  List<Polls.Outcome> collect() {
    var ended = new ArrayList<Polls.Outcome>();
    for (Feed feed : feeds) {
      Poll poll = polling.get(feed.name());
      if (poll != null && poll.outcome().isDone()) {
        polling.remove(feed.name());
        Polls.Outcome outcome = Objects.requireNonNull(Futures.getUnchecked(poll.outcome()));
        statuses.put(feed.name(), outcome.status());
        ended.add(outcome);
      }
    }
    return ended;
  }

  /** Brings what the polls are doing into the statuses, and returns those that have changed. */
  List<FeedStatus> progress() {
    var changed = new ArrayList<FeedStatus>();
    polling.forEach(
        (name, poll) -> {
          FeedStatus now = Objects.requireNonNull(statuses.get(name)).doing(poll.activity().get());
          if (!now.equals(statuses.put(name, now))) {
            changed.add(now);
          }
        });
    return changed;
  }

  boolean isIdle() {
    return polling.isEmpty();
  }

  void cancel() {
    polling.values().forEach(poll -> poll.outcome().cancel(true));
    polling.clear();
  }
}
