package org.rangecast.ingest.feeds;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.rangecast.ingest.providers.Harvest;
import org.rangecast.ingest.providers.ProviderClient;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.fault.PassingFault;
import org.rangecast.model.feed.Delivery;
import org.rangecast.model.feed.FedRecord;
import org.rangecast.model.feed.Feed;
import org.rangecast.model.feed.FeedStatus;
import org.rangecast.model.feed.Provider;
import org.rangecast.model.feed.RecordLines;
import org.rangecast.model.feed.Span;
import org.rangecast.runtime.store.SharedArtifacts;

/**
 * Polls providers in the background. Each has threads of its own, so a slow one delays no other.
 */
final class Polls implements AutoCloseable {
  /** What a poll leaves: the feed's new status, and its records unless it failed. */
  record Outcome(FeedStatus status, @Nullable Delivery delivery) {}

  private static final Logger LOG = Logger.getLogger(Polls.class);
  private static final int THREADS_PER_PROVIDER = 4;

  /** Providers index a record some time after they stamp it, and GBIF filters by whole days. */
  private static final Duration OVERLAP = Duration.ofDays(1);

  private final Function<Provider, ProviderClient> clients;
  private final SharedArtifacts artifacts;
  private final Map<Provider, ExecutorService> threads = new EnumMap<>(Provider.class);

  Polls(Function<Provider, ProviderClient> clients, SharedArtifacts artifacts) {
    this.clients = clients;
    this.artifacts = artifacts;
  }

  synchronized Future<Outcome> start(
      Feed feed, FeedStatus status, Instant now, Consumer<String> progress) {
    return threads
        .computeIfAbsent(
            feed.provider(),
            provider ->
                Executors.newFixedThreadPool(
                    THREADS_PER_PROVIDER,
                    new ThreadFactoryBuilder()
                        .setDaemon(true)
                        .setNameFormat("rangecast-" + provider.key() + "-%d")
                        .build()))
        .submit(() -> poll(feed, status, now, progress));
  }

  private Outcome poll(Feed feed, FeedStatus status, Instant now, Consumer<String> progress) {
    try (var space = artifacts.open()) {
      var harvest = new Harvest(feed, since(feed, status, now), space::scratch, progress);
      ArtifactRef lines =
          RecordLines.<FedRecord>put(
              space, out -> harvest.run(clients.apply(feed.provider()), out));
      boolean whole = harvest.complete() && harvest.everything();
      String time = now.toString();
      return new Outcome(
          new FeedStatus(
              feed.name(),
              feed.provider(),
              null,
              time,
              harvest.complete() ? time : status.cursor(),
              whole ? time : status.reconciled(),
              null,
              harvest.notes(),
              harvest.doi()),
          new Delivery(feed.name(), lines, harvest.records(), whole));
    } catch (InputFault | PassingFault e) {
      LOG.warnf("The feed %s failed: %s", feed.name(), e.getMessage());
      return new Outcome(status.failed(now, String.valueOf(e.getMessage())), null);
    } catch (RuntimeException | VirtualMachineError e) {
      LOG.errorf(e, "The feed %s failed", feed.name());
      return new Outcome(
          status.failed(
              now, "Its answer could not be handled (" + e + "). Report this with the log."),
          null);
    }
  }

  private static @Nullable Instant since(Feed feed, FeedStatus status, Instant now) {
    Span reconcile = feed.query().reconcile();
    String reconciled = status.reconciled();
    String cursor = status.cursor();
    if (reconcile == null
        || reconciled == null
        || cursor == null
        || !now.isBefore(Instant.parse(reconciled).plus(reconcile.duration()))) {
      return null;
    }
    return Instant.parse(cursor).minus(OVERLAP);
  }

  @Override
  public synchronized void close() {
    threads.values().forEach(ExecutorService::shutdownNow);
  }
}
