package org.rangecast.gateway.runs;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.rangecast.model.artifact.StoredJson;
import org.rangecast.model.event.EventData;
import org.rangecast.model.run.RunRecord;
import org.rangecast.runtime.store.ObjectStore;

/** What the store holds of runs, which outlasts the topics. */
@Singleton
public final class RunArchive {
  private static final String INDEX = "run-index/";

  private final ObjectStore store;
  private final Map<String, RunSummary> endedSummaries = new ConcurrentHashMap<>();
  private final Cache<String, RunRecord> endedRuns =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(200_000)
          .weigher((String id, RunRecord run) -> 100 + (int) run.allFiles().count())
          .build();

  RunArchive(ObjectStore store) {
    this.store = store;
  }

  void begin(Submission submission, RunRecord waiting) {
    update(submission);
    index(submission, waiting);
  }

  void update(Submission submission) {
    store.put(key(submission.id(), "submission.json"), StoredJson.bytes(submission));
  }

  void end(RunRecord run) {
    store.put(key(run.id(), "run.json"), StoredJson.bytes(run));
    endedRuns.put(run.id(), run);
  }

  /** A run that is listed as ended must have its record. */
  void index(Submission submission, RunRecord run) {
    if (!submission.preview()) {
      store.put(INDEX + run.id() + ".json", StoredJson.bytes(RunSummary.of(run)));
    }
  }

  public Optional<Submission> submission(String id) {
    return read(id, "submission.json", Submission.class);
  }

  Optional<RunRecord> ended(String id) {
    RunRecord cached = endedRuns.getIfPresent(id);
    if (cached != null) {
      return Optional.of(cached);
    }
    Optional<RunRecord> stored = read(id, "run.json", RunRecord.class);
    stored.ifPresent(run -> endedRuns.put(id, run));
    return stored;
  }

  /** Every listed run, oldest first, as it was when it began or ended. */
  List<RunSummary> summaries() {
    return store.list(INDEX).stream()
        .filter(key -> key.endsWith(".json"))
        .sorted()
        .flatMap(key -> summary(key).stream())
        .toList();
  }

  private Optional<RunSummary> summary(String key) {
    RunSummary known = endedSummaries.get(key);
    if (known != null) {
      return Optional.of(known);
    }
    Optional<RunSummary> stored =
        store.get(key).map(bytes -> StoredJson.parse(bytes, RunSummary.class));
    stored
        .filter(summary -> summary.status().ended())
        .ifPresent(summary -> endedSummaries.put(key, summary));
    return stored;
  }

  private <T> Optional<T> read(String id, String name, Class<T> type) {
    return EventData.isRunId(id)
        ? store.get(key(id, name)).map(bytes -> StoredJson.parse(bytes, type))
        : Optional.empty();
  }

  private static String key(String id, String name) {
    return "runs/" + id + "/" + name;
  }
}
