package org.rangecast.runtime.events;

import java.util.Arrays;
import java.util.List;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.event.EventType;
import org.rangecast.runtime.steps.Fingerprint;

/**
 * An event that a service could not handle, kept whole so that it can be sent again.
 *
 * @param service the stage, or {@code gateway}
 * @param truncated whether its data was too large to be kept whole
 */
@EventType(type = "rangecast.dead-letters.kept.v1", topic = Topics.DEAD_LETTERS)
public record DeadLetter(String service, String reason, Event event, boolean truncated) {
  /** In Base64, and with its reason, this stays under Kafka's default limit of 1 MB. */
  private static final int MOST_BYTES = 600_000;

  private static final int MOST_CHARACTERS = 2000;

  public static DeadLetter of(String service, Throwable reason, Event event) {
    boolean truncated = event.data().length > MOST_BYTES;
    var kept =
        new Event(
            event.topic(),
            shortened(event.id()),
            shortened(event.type()),
            shortened(event.key()),
            truncated ? Arrays.copyOf(event.data(), MOST_BYTES) : event.data());
    return new DeadLetter(service, shortened(reason.toString()), kept, truncated);
  }

  public Event toEvent() {
    String id = Fingerprint.of(List.of(service, event.topic(), event.id(), event.data()));
    return new Event(
        Topics.DEAD_LETTERS, id, Event.typeOf(DeadLetter.class), service, Json.bytes(this));
  }

  private static String shortened(String text) {
    return text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) : text;
  }
}
