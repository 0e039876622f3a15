package org.rangecast.ingest.providers;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.feed.Batches;
import org.rangecast.model.feed.Dataset;
import org.rangecast.model.feed.FedRecord;
import org.rangecast.model.feed.Feed;

/** One poll of one feed: what is asked, and what has come. */
public final class Harvest {
  private final Feed feed;
  private final Supplier<Path> scratch;
  private final Consumer<String> progress;
  private final Set<String> seen = new HashSet<>();
  private final List<String> notes = new ArrayList<>();
  private Consumer<FedRecord> sink = record -> {};
  private @Nullable Instant since;
  private @Nullable String doi;
  private long promised;

  /** With no {@code since}, every record is asked for. */
  public Harvest(
      Feed feed, @Nullable Instant since, Supplier<Path> scratch, Consumer<String> progress) {
    this.feed = feed;
    this.since = since;
    this.scratch = scratch;
    this.progress = progress;
  }

  /** Passes on each record once, however often the provider sends it. */
  public void run(ProviderClient client, Consumer<FedRecord> out) {
    sink = out;
    progress("asking for records");
    client.fetch(this);
    if (!complete()) {
      note(
          "It promised %d records and gave %d. The next poll asks again, and none is withdrawn until then."
              .formatted(promised, records()));
    } else if (everything() && seen.isEmpty()) {
      note("It has no record with coordinates.");
    }
  }

  Feed feed() {
    return feed;
  }

  /** The day from which changes are asked for, unless all records are. */
  Optional<LocalDate> since() {
    return Optional.ofNullable(since).map(time -> LocalDate.ofInstant(time, ZoneOffset.UTC));
  }

  /** For a provider that cannot tell what has changed. */
  void takeEverything() {
    since = null;
  }

  Path scratch() {
    return scratch.get();
  }

  /** Notes how many records the provider says that it has, and refuses too many. */
  void expect(long records) {
    promised = records;
    if (records > Dataset.MOST_RECORDS) {
      throw tooMany(records, Dataset.MOST_RECORDS);
    }
  }

  long promised() {
    return promised;
  }

  InputFault tooMany(long records, long limit) {
    return new InputFault(
        "It has %d records or more, and the limit for this feed is %d.".formatted(records, limit),
        "Download them from the provider, and give the study the file.");
  }

  /**
   * Adds a record of the feed's species.
   *
   * @param from the pointer of each field's value within {@code item}, by the field's name
   */
  void add(String id, JsonNode item, Map<String, String> from, Map<String, String> others) {
    var fields = new HashMap<String, String>();
    from.forEach((field, pointer) -> fields.put(field, Batches.text(item.at(pointer))));
    fields.putAll(others);
    fields.put(FedRecord.SPECIES, feed.species());
    add(new FedRecord(feed.provider().key() + ":" + id, false, fields));
  }

  void add(FedRecord record) {
    if (seen.add(record.key())) {
      sink.accept(record);
    }
    if (seen.size() > Dataset.MOST_RECORDS) {
      throw tooMany(seen.size(), Dataset.MOST_RECORDS);
    }
  }

  /** Pointers to fields that a provider calls as Darwin Core does. */
  static Map<String, String> sameNames(String names) {
    return Stream.of(names.split(" ", -1))
        .collect(Collectors.toUnmodifiableMap(name -> name, name -> "/" + name));
  }

  void progress(String activity) {
    progress.accept(activity);
  }

  void pageDone() {
    progress(records() + " of " + promised + " records");
  }

  void note(String note) {
    notes.add(note);
  }

  void cite(String downloadDoi) {
    doi = downloadDoi.isEmpty() ? null : downloadDoi;
  }

  public int records() {
    return seen.size();
  }

  /** Whether as many records came as were promised. */
  public boolean complete() {
    return seen.size() >= promised;
  }

  /** Whether all records were asked for, and not only the changed ones. */
  public boolean everything() {
    return since == null;
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public @Nullable String doi() {
    return doi;
  }
}
