package org.rangecast.standalone.letters;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.rangecast.model.artifact.Json;
import org.rangecast.runtime.events.DeadLetter;
import org.rangecast.runtime.events.Event;
import org.rangecast.runtime.events.Topics;
import org.rangecast.runtime.kafka.KafkaEvents;
import org.rangecast.standalone.terminal.Failure;

/** Reads the dead letters, and sends their events again. */
record DeadLetterTopic(Map<String, Object> connection) {
  /** Each letter once, oldest first, by its id. */
  Map<String, DeadLetter> letters() {
    var settings = new HashMap<>(connection);
    settings.putIfAbsent("default.api.timeout.ms", "15000");
    settings.put("allow.auto.create.topics", "false");
    var letters = new LinkedHashMap<String, DeadLetter>();
    try (var consumer =
        new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
      List<TopicPartition> partitions =
          consumer.partitionsFor(Topics.DEAD_LETTERS).stream()
              .map(one -> new TopicPartition(one.topic(), one.partition()))
              .toList();
      consumer.assign(partitions);
      consumer.seekToBeginning(partitions);
      Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
      while (ends.entrySet().stream()
          .anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
        for (var record : consumer.poll(Duration.ofMillis(200))) {
          Event event = KafkaEvents.of(record);
          if (event.states(DeadLetter.class)) {
            letters.putIfAbsent(event.id(), Json.parse(event.data(), DeadLetter.class));
          }
        }
      }
    }
    return letters;
  }

  void send(Event event) {
    var record = new ProducerRecord<>(event.topic(), event.key(), event.data());
    Map.of(
            "ce_specversion",
            "1.0",
            "ce_id",
            event.id(),
            "ce_type",
            event.type(),
            "ce_source",
            "urn:rangecast",
            "content-type",
            "application/json")
        .forEach(
            (name, value) -> record.headers().add(name, value.getBytes(StandardCharsets.UTF_8)));
    try (var producer =
        new KafkaProducer<>(connection, new StringSerializer(), new ByteArraySerializer())) {
      producer.send(record).get();
    } catch (ExecutionException e) {
      throw new Failure("Kafka did not take the event: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure("Interrupted while waiting for Kafka.", e);
    }
  }
}
