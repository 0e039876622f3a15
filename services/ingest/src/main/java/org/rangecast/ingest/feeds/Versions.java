package org.rangecast.ingest.feeds;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.feed.Dataset;
import org.rangecast.model.feed.Delivery;
import org.rangecast.model.feed.FedRecord;
import org.rangecast.model.feed.HeldRecord;
import org.rangecast.model.feed.RecordLines;

/**
 * Makes a dataset's next version. Records are added, corrected and withdrawn by their key, so a
 * delivery that comes twice changes nothing. What was posted overrules a provider. Memory follows
 * the deliveries, not the dataset.
 */
public final class Versions {
  private final Map<String, HeldRecord> latest = new LinkedHashMap<>();

  /** For each feed that has sent all its records, the keys of those. */
  private final Map<String, Set<String>> whole = new HashMap<>();

  private int lastNumber;
  private int records;
  private int added;
  private int corrected;
  private int withdrawn;

  private Versions(Dataset dataset) {
    lastNumber = dataset.lastNumber();
  }

  /** The dataset after these deliveries, in their order; itself if no record has changed. */
  public static Dataset next(
      Dataset dataset, List<Delivery> deliveries, Artifacts artifacts, Instant now) {
    var next = new Versions(dataset);
    deliveries.forEach(delivery -> next.gather(delivery, artifacts));
    ArtifactRef lines =
        RecordLines.<HeldRecord>put(artifacts, out -> next.merge(dataset, artifacts, out));
    var change = new Dataset.Change(next.added, next.corrected, next.withdrawn);
    return change.equals(Dataset.Change.NONE)
        ? dataset
        : new Dataset(
            dataset.version() + 1,
            now.toString(),
            lines,
            next.records,
            next.lastNumber,
            change,
            dataset.feeds());
  }

  private void gather(Delivery delivery, Artifacts artifacts) {
    String feed = delivery.feed();
    if (delivery.whole()) {
      latest.values().removeIf(held -> held.feed().equals(feed));
      whole.put(feed, new HashSet<>());
    }
    Set<String> keys = whole.get(feed);
    RecordLines.read(
        artifacts,
        delivery.lines(),
        FedRecord.class,
        record -> {
          String key = record.key();
          if (keys != null) {
            keys.add(key);
          }
          latest.merge(
              key,
              new HeldRecord(0, feed, record),
              (old, fresh) -> overrules(old, fresh) ? old : fresh);
        });
  }

  private void merge(Dataset dataset, Artifacts artifacts, Consumer<HeldRecord> out) {
    Consumer<HeldRecord> counted =
        out.andThen(held -> records += held.record().withdrawn() ? 0 : 1);
    dataset.forEach(artifacts, old -> updated(old).ifPresent(counted));
    for (HeldRecord fresh : latest.values()) {
      // A withdrawal is held too, as it may be of a record in the study's files.
      withdrawn += fresh.record().withdrawn() ? 1 : 0;
      added += fresh.record().withdrawn() ? 0 : 1;
      counted.accept(new HeldRecord(++lastNumber, fresh.feed(), fresh.record()));
    }
  }

  private Optional<HeldRecord> updated(HeldRecord old) {
    String key = old.record().key();
    HeldRecord fresh = latest.remove(key);
    Set<String> all = whole.get(old.feed());
    boolean dropped = all != null && !all.contains(key);
    if (fresh == null) {
      withdrawn += dropped ? 1 : 0;
      return dropped ? Optional.empty() : Optional.of(old);
    }
    if (overrules(old, fresh) || (!dropped && alike(old.record(), fresh.record()))) {
      return Optional.of(old);
    }
    if (fresh.record().withdrawn()) {
      withdrawn++;
    } else if (old.record().withdrawn()) {
      added++;
    } else {
      corrected++;
    }
    return Optional.of(new HeldRecord(old.number(), fresh.feed(), fresh.record()));
  }

  private static boolean overrules(HeldRecord old, HeldRecord fresh) {
    return old.feed().equals(HeldRecord.POSTED) && !fresh.feed().equals(HeldRecord.POSTED);
  }

  private static boolean alike(FedRecord one, FedRecord other) {
    return one.withdrawn() == other.withdrawn()
        && (one.fields().equals(other.fields()) || one.contentHash().equals(other.contentHash()));
  }
}
