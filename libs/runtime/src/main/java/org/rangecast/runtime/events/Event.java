package org.rangecast.runtime.events;

import java.util.Arrays;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.event.EventData;
import org.rangecast.model.event.EventType;
import org.rangecast.model.event.Species;
import org.rangecast.runtime.steps.Fingerprint;

/**
 * A CloudEvent on a topic. In one that was received, a missing attribute is empty.
 *
 * @param id derived from what it states, so that a repeat has the same
 * @param key the Kafka record's key, which chooses the partition
 * @param data JSON
 */
public record Event(String topic, String id, String type, String key, byte[] data) {
  /** An event on its fact's own topic. All those about one species of a run share a partition. */
  public static Event of(Class<?> fact, EventData data) {
    return of(described(fact).topic(), typeOf(fact), data);
  }

  public static Event of(String topic, String type, EventData data) {
    Species species = data.species();
    String key = data.run() + (species == null ? "" : "/" + species.folder());

    String id = Fingerprint.of(Arrays.asList(type, key, data.fact()));
    return new Event(topic, id, type, key, Json.bytes(data));
  }

  /** The CloudEvents type of a record marked {@link EventType}. */
  public static String typeOf(Class<?> fact) {
    return described(fact).type();
  }

  public boolean states(Class<?> fact) {
    return type.equals(typeOf(fact));
  }

  /**
   * The data of an event about a run.
   *
   * @throws MalformedEvent if it is none
   */
  public EventData runData() {
    try {
      EventData parsed = Json.parse(data, EventData.class);
      if (!EventData.isRunId(parsed.run()) || parsed.study() == null || parsed.fact() == null) {
        throw new IllegalArgumentException("run, study or fact is missing");
      }
      return parsed;
    } catch (RuntimeException e) {
      throw new MalformedEvent("The data is not that of a Rangecast event: " + e.getMessage(), e);
    }
  }

  private static EventType described(Class<?> fact) {
    EventType described = fact.getAnnotation(EventType.class);
    if (described == null) {
      throw new IllegalArgumentException(fact.getName() + " is not marked @EventType");
    }
    return described;
  }
}
