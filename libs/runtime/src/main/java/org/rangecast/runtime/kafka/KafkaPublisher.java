package org.rangecast.runtime.kafka;

import io.smallrye.reactive.messaging.ce.OutgoingCloudEventMetadata;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;
import org.rangecast.model.fault.PassingFault;
import org.rangecast.runtime.events.Event;
import org.rangecast.runtime.events.Publisher;

/** Sends events to Kafka as CloudEvents in binary mode. */
@Singleton
final class KafkaPublisher implements Publisher {
  private static final Logger LOG = Logger.getLogger(KafkaPublisher.class);
  private static final URI SOURCE = URI.create("urn:rangecast");
  private static final long WAIT_SECONDS = 150;

  private final Emitter<byte[]> emitter;

  KafkaPublisher(
      @Channel("rangecast-out") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
          Emitter<byte[]> emitter) {
    this.emitter = emitter;
  }

  @Override
  public void publish(List<Event> events) {
    try {
      CompletableFuture.allOf(events.stream().map(this::send).toArray(CompletableFuture[]::new))
          .get(WAIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new PassingFault("Interrupted while waiting for Kafka", e);
    } catch (ExecutionException | TimeoutException e) {
      if (e.getCause() instanceof RecordTooLargeException tooLarge) {
        throw tooLarge;
      }
      throw new PassingFault("Kafka did not acknowledge an event: " + e.getMessage(), e);
    }
  }

  @Override
  public void offer(Event event) {
    var unused =
        send(event)
            .exceptionally(
                fault -> {
                  LOG.debugf(fault, "An event of the type %s was lost", event.type());
                  return null;
                });
  }

  private CompletableFuture<Void> send(Event event) {
    var acknowledged = new CompletableFuture<Void>();
    Message<byte[]> message =
        Message.of(event.data())
            .addMetadata(
                OutgoingKafkaRecordMetadata.<String>builder()
                    .withTopic(event.topic())
                    .withKey(event.key())
                    .build())
            .addMetadata(
                OutgoingCloudEventMetadata.builder()
                    .withId(event.id())
                    .withType(event.type())
                    .withSource(SOURCE)
                    .withTimestamp(ZonedDateTime.now(ZoneOffset.UTC))
                    .withDataContentType("application/json")
                    .build())
            .withAck(
                () -> {
                  acknowledged.complete(null);
                  return CompletableFuture.completedFuture(null);
                })
            .withNack(
                fault -> {
                  acknowledged.completeExceptionally(fault);
                  return CompletableFuture.completedFuture(null);
                });
    try {
      emitter.send(message);
    } catch (IllegalStateException notConnected) {
      acknowledged.completeExceptionally(notConnected);
    }
    return acknowledged;
  }
}
