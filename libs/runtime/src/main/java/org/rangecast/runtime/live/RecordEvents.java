package org.rangecast.runtime.live;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.model.event.RecordsReceived;
import org.rangecast.model.feed.FedRecord;
import org.rangecast.model.feed.RecordLines;
import org.rangecast.runtime.events.Event;
import org.rangecast.runtime.events.Publisher;
import org.rangecast.runtime.events.Topics;
import org.rangecast.runtime.steps.Fingerprint;
import org.rangecast.runtime.store.ObjectStore;

/** The events on {@code rangecast.records}. All those of one study share a partition. */
public final class RecordEvents {
  private RecordEvents() {}

  public static Event of(String study, Object fact) {
    String type = Event.typeOf(fact.getClass());
    return new Event(
        Topics.RECORDS, Fingerprint.of(List.of(type, study, fact)), type, study, Json.bytes(fact));
  }

  /** Stores a batch, and returns once the broker has its event. */
  public static RecordsReceived send(
      String study, List<FedRecord> records, ObjectStore store, Publisher publisher) {
    var content = new ByteArrayOutputStream();
    RecordLines.<FedRecord>write(content, records::forEach);
    byte[] bytes = content.toByteArray();
    var fact = new RecordsReceived(ArtifactRef.of(Sha256.of(bytes), bytes.length), records.size());
    // Written even if it is there, so that pruning never takes a batch on its way for an old one.
    store.put(fact.lines().key(), bytes);
    publisher.publish(of(study, fact));
    return fact;
  }
}
