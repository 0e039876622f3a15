package org.rangecast.ingest.feeds;

import com.google.common.util.concurrent.Uninterruptibles;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.rangecast.ingest.providers.Patience;
import org.rangecast.ingest.providers.ProviderClients;
import org.rangecast.model.event.RecordsReceived;
import org.rangecast.model.event.StudyOpened;
import org.rangecast.model.feed.Provider;
import org.rangecast.model.feed.StudyState;
import org.rangecast.runtime.events.DeadLetter;
import org.rangecast.runtime.events.Event;
import org.rangecast.runtime.events.Publisher;
import org.rangecast.runtime.events.Topics;
import org.rangecast.runtime.kafka.KafkaCluster;
import org.rangecast.runtime.kafka.KafkaEvents;
import org.rangecast.runtime.live.StudyStore;
import org.rangecast.runtime.loop.Retries;
import org.rangecast.runtime.store.SharedArtifacts;

/**
 * Joins the live studies to {@code rangecast.records}. It has a consumer of its own, as a study's
 * timers and polls must move with its partition. After any fault it forgets all, and starts again
 * from the store and the committed offsets.
 */
@Singleton
final class RecordsListener {
  private static final Logger LOG = Logger.getLogger(RecordsListener.class);
  private static final Duration TICK = Duration.ofMillis(100);
  private static final Duration AFTER_FAULT = Duration.ofSeconds(2);

  private final KafkaCluster cluster;
  private final FeedSettings settings;
  private final Keeping around;
  private final Thread thread = new Thread(this::listen, "rangecast-records");
  private volatile boolean stopping;

  RecordsListener(
      KafkaCluster cluster,
      SharedArtifacts artifacts,
      StudyStore studies,
      Publisher publisher,
      FeedSettings settings,
      @ConfigProperty(name = "rangecast.gateway.resume", defaultValue = "true")
          boolean keepCurrent) {
    this.cluster = cluster;
    this.settings = settings;
    var clients =
        new ProviderClients(
            Map.of(
                Provider.GBIF,
                settings.gbifUrl(),
                Provider.INATURALIST,
                settings.inaturalistUrl(),
                Provider.OBIS,
                settings.obisUrl(),
                Provider.IDIGBIO,
                settings.idigbioUrl()),
            new Patience(settings.timeout(), settings.pause()));
    around =
        new Keeping(
            artifacts,
            studies,
            publisher,
            new Polls(clients::of, artifacts),
            keepCurrent,
            settings.shortestInterval(),
            settings.firstWait());
  }

  /** Runs once the channels are connected. */
  void start(@Observes @Priority(5000) StartupEvent event) {
    thread.setDaemon(true);
    thread.start();
  }

  void stop(@Observes ShutdownEvent event) throws InterruptedException {
    stopping = true;
    around.polls().close();
    thread.join(AFTER_FAULT.toMillis());
  }

  private void listen() {
    while (!stopping) {
      var keeper = new Keeper(around);
      try (var consumer =
          new KafkaConsumer<>(
              connection(), new StringDeserializer(), new ByteArrayDeserializer())) {
        consume(consumer, keeper);
      } catch (RuntimeException | VirtualMachineError e) {
        if (!stopping) {
          LOG.warn("Feeds are taken up again from the store", e);
          Uninterruptibles.sleepUninterruptibly(AFTER_FAULT);
        }
      } finally {
        keeper.release(partition -> true);
      }
    }
  }

  private Map<String, Object> connection() {
    Map<String, Object> config = cluster.connection();
    config.putAll(
        Map.of(
            "group.id",
            "rangecast.feeds",
            "enable.auto.commit",
            false,
            "auto.offset.reset",
            "earliest",
            "session.timeout.ms",
            15_000,
            "heartbeat.interval.ms",
            1000,
            "enable.metrics.push",
            false));
    settings.instance().ifPresent(name -> config.put("group.instance.id", name));
    return config;
  }

  private void consume(KafkaConsumer<String, byte[]> consumer, Keeper keeper) {
    var committed = new HashMap<TopicPartition, OffsetAndMetadata>();
    consumer.subscribe(
        List.of(Topics.RECORDS),
        new ConsumerRebalanceListener() {
          @Override
          public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
            partitions.forEach(
                partition ->
                    committed.put(partition, new OffsetAndMetadata(consumer.position(partition))));
            keeper.assume(numbers(partitions), Instant.now());
          }

          @Override
          public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
            partitions.forEach(committed::remove);
            keeper.release(numbers(partitions)::contains);
          }
        });
    // The broker refuses a commit from a worker that has lost its place in the group.
    Runnable fence = () -> consumer.commitSync(committed);
    while (!stopping) {
      ConsumerRecords<String, byte[]> records = consumer.poll(TICK);
      Instant now = Instant.now();
      var plain = new PlainRecords(around);
      records.forEach(record -> take(record, keeper, plain, now));
      plain.send();
      keeper.advance(now, fence);
      if (!records.isEmpty()) {
        committed.putAll(records.nextOffsets());
        fence.run();
      }
    }
  }

  private void take(
      ConsumerRecord<String, byte[]> record, Keeper keeper, PlainRecords plain, Instant now) {
    Event event = KafkaEvents.of(record);
    try {
      if (event.states(StudyOpened.class) || event.states(RecordsReceived.class)) {
        keeper.take(
            event,
            record.partition(),
            new StudyState.Position(record.offset(), record.timestamp()),
            now);
      } else {
        plain.add(event);
      }
    } catch (RuntimeException e) {
      if (Retries.isPassing(e)) {
        throw e;
      }
      LOG.warnf("A record on %s goes to the dead letters: %s", event.topic(), e);
      around.publisher().publish(DeadLetter.of("ingest", e, event).toEvent());
    }
  }

  private static Set<Integer> numbers(Collection<TopicPartition> partitions) {
    return partitions.stream().map(TopicPartition::partition).collect(Collectors.toSet());
  }
}
