package org.rangecast.gateway.events;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.rangecast.runtime.events.Topics;
import org.rangecast.runtime.kafka.KafkaCluster;

/**
 * The results topic, for any number of subscribers. One consumer follows its end and keeps the
 * latest events in memory; another serves those who are further behind. Neither exists until the
 * first subscriber comes.
 */
@Singleton
final class ResultLog {
  private static final Logger LOG = Logger.getLogger(ResultLog.class);
  private static final TopicPartition RESULTS = new TopicPartition(Topics.RESULTS, 0);
  private static final long RECENT_BYTES = 8 << 20;
  private static final Duration POLL = Duration.ofSeconds(1);
  private static final Duration ANSWER = Duration.ofSeconds(10);

  private final KafkaCluster cluster;
  private final ThreadFactory daemons =
      new ThreadFactoryBuilder().setDaemon(true).setNameFormat("rangecast-events-%d").build();
  private final ExecutorService history = Executors.newSingleThreadExecutor(daemons);
  private final NavigableMap<Long, Result> recent = new TreeMap<>();
  private final Set<CompletableFuture<Void>> waiting = ConcurrentHashMap.newKeySet();
  private long recentBytes;

  /** The least offset from which {@link #recent} has every event; negative until it is followed. */
  private long recentFrom = -1;

  private @Nullable KafkaConsumer<String, byte[]> reader;
  private volatile boolean stopping;

  ResultLog(KafkaCluster cluster) {
    this.cluster = cluster;
  }

  /** The offset that the next event will have. Call it before {@link #from}. */
  CompletableFuture<Long> end() {
    return CompletableFuture.supplyAsync(
        () -> {
          long end =
              Objects.requireNonNull(reader().endOffsets(List.of(RESULTS), ANSWER).get(RESULTS));
          follow(end);
          return end;
        },
        history);
  }

  /**
   * Some events from an offset on, as soon as there are any; none if {@code patience} ends first.
   */
  @SuppressWarnings("CollectionUndefinedEquality") // A waiter is known by its identity.
  synchronized CompletableFuture<List<Result>> from(long offset, Duration patience) {
    if (offset < recentFrom) {
      return CompletableFuture.supplyAsync(() -> readOld(offset), history);
    }
    if (recent.ceilingKey(offset) != null) {
      return CompletableFuture.completedFuture(recentFrom(offset));
    }
    var arrival = new CompletableFuture<Void>();
    waiting.add(arrival);
    return arrival
        .completeOnTimeout(null, patience.toMillis(), TimeUnit.MILLISECONDS)
        .thenApply(
            any -> {
              waiting.remove(arrival);
              return recentFrom(offset);
            });
  }

  private synchronized List<Result> recentFrom(long offset) {
    return offset < recentFrom
        ? List.of()
        : recent.tailMap(offset).values().stream().limit(100).toList();
  }

  private List<Result> readOld(long offset) {
    KafkaConsumer<String, byte[]> consumer = reader();
    long first =
        Objects.requireNonNull(consumer.beginningOffsets(List.of(RESULTS), ANSWER).get(RESULTS));
    if (offset < first) {
      // The events before this have expired.
      return List.of(new Result(first - 1, "", new byte[0]));
    }
    consumer.seek(RESULTS, offset);
    return consumer.poll(POLL).records(RESULTS).stream().map(Result::of).toList();
  }

  private KafkaConsumer<String, byte[]> reader() {
    if (reader == null) {
      reader = consumer();
    }
    return reader;
  }

  private synchronized void follow(long end) {
    if (recentFrom < 0) {
      recentFrom = end;
      daemons.newThread(this::tail).start();
    }
  }

  private void tail() {
    while (!stopping) {
      try (var consumer = consumer()) {
        consumer.seek(RESULTS, next());
        while (!stopping) {
          List<Result> fresh =
              consumer.poll(POLL).records(RESULTS).stream().map(Result::of).toList();
          if (!fresh.isEmpty()) {
            remember(fresh).forEach(arrival -> arrival.complete(null));
          }
        }
      } catch (RuntimeException e) {
        LOG.warn("The results topic could not be read", e);
        Uninterruptibles.sleepUninterruptibly(POLL);
      }
    }
  }

  private synchronized long next() {
    return recent.isEmpty() ? recentFrom : recent.lastKey() + 1;
  }

  /** Returns those who waited for these. */
  private synchronized List<CompletableFuture<Void>> remember(List<Result> fresh) {
    for (Result result : fresh) {
      recent.put(result.offset(), result);
      recentBytes += weight(result);
    }
    while (recentBytes > RECENT_BYTES) {
      Result oldest = recent.pollFirstEntry().getValue();
      recentBytes -= weight(oldest);
      recentFrom = oldest.offset() + 1;
    }
    return List.copyOf(waiting);
  }

  private static long weight(Result result) {
    return result.frame().length + 100L;
  }

  private KafkaConsumer<String, byte[]> consumer() {
    Map<String, Object> config = cluster.connection();
    config.remove("group.id");
    config.putAll(
        Map.of(
            "enable.auto.commit",
            false,
            "auto.offset.reset",
            "earliest",
            "max.poll.records",
            100,
            "enable.metrics.push",
            false));
    var consumer =
        new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
    consumer.assign(List.of(RESULTS));
    return consumer;
  }

  @PreDestroy
  void stop() {
    stopping = true;
    history.execute(() -> Optional.ofNullable(reader).ifPresent(KafkaConsumer::close));
    history.shutdown();
  }
}
