package org.rangecast.gateway.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.event.EventData;
import org.rangecast.runtime.events.Event;
import org.rangecast.runtime.events.MalformedEvent;
import org.rangecast.runtime.kafka.KafkaEvents;

/**
 * An event on {@code rangecast.results}, ready to be sent.
 *
 * @param study the name of the study that it is about
 * @param frame the server-sent event, whose data is the CloudEvent in structured mode
 */
record Result(long offset, String study, byte[] frame) {
  /** Anyone may write to the topic; what is no event of Rangecast's gives an empty frame. */
  static Result of(ConsumerRecord<?, ?> record) {
    Event event = KafkaEvents.of(record);
    EventData data;
    try {
      data = event.runData();
    } catch (MalformedEvent e) {
      return new Result(record.offset(), "", new byte[0]);
    }
    ObjectNode cloudEvent =
        Json.MAPPER
            .createObjectNode()
            .put("specversion", "1.0")
            .put("id", event.id())
            .put("source", "urn:rangecast")
            .put("type", event.type())
            .put("time", Instant.ofEpochMilli(record.timestamp()).toString())
            .put("datacontenttype", "application/json")
            .set("data", Json.MAPPER.valueToTree(data));
    String frame =
        "id: "
            + record.offset()
            + "\nevent: "
            + event.type().replaceAll("\\s", "")
            + "\ndata: "
            + cloudEvent
            + "\n\n";
    return new Result(
        record.offset(),
        data.fact().path("study").asText(),
        frame.getBytes(StandardCharsets.UTF_8));
  }
}
