package org.rangecast.runtime.loop;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.event.EventData;
import org.rangecast.model.event.EventType;
import org.rangecast.model.event.Species;
import org.rangecast.model.event.StageReport;
import org.rangecast.runtime.events.Event;
import org.rangecast.runtime.steps.Announcement;
import org.rangecast.runtime.store.SharedArtifacts;

/**
 * The species of a large run, of which only a window is under way at a time. Each that ends, well
 * or badly, sends the one a window further on. So a small study waits behind one window of a large
 * one, not behind all of it.
 */
@StoredFormat(name = "species-queue", version = 1)
record SpeciesQueue(int window, StageReport report, List<Waiting> species) {
  record Waiting(Species species, String topic, String type, JsonNode fact) {
    static Waiting of(Announcement one) {
      EventType described = one.fact().getClass().getAnnotation(EventType.class);
      return new Waiting(
          one.species(), described.topic(), described.type(), Json.MAPPER.valueToTree(one.fact()));
    }
  }

  /** The events of the first window. The others are stored. */
  static List<Event> open(
      List<Announcement> all, int window, StageReport report, EventData run, Artifacts space) {
    var queue = new SpeciesQueue(window, report, all.stream().map(Waiting::of).toList());
    ArtifactRef stored = all.size() > window ? space.putJson(queue) : null;
    return IntStream.range(0, Math.min(window, all.size()))
        .mapToObj(position -> queue.event(run, stored, position))
        .toList();
  }

  /** The event of the species that takes the place of one that has ended, if any is left. */
  static List<Event> next(EventData ended, SharedArtifacts artifacts) {
    EventData.Place place = ended.place();
    if (place == null) {
      return List.of();
    }
    var queue = artifacts.read(place.queue(), SpeciesQueue.class);
    int position = place.position() + queue.window;
    return position < queue.species.size()
        ? List.of(queue.event(ended, place.queue(), position))
        : List.of();
  }

  private Event event(EventData run, @Nullable ArtifactRef stored, int position) {
    Waiting one = species.get(position);
    var place = stored == null ? null : new EventData.Place(stored, position);
    return Event.of(
        one.topic,
        one.type,
        new EventData(run.run(), run.study(), one.species, report, one.fact, place));
  }
}
