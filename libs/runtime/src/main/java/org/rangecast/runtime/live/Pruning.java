package org.rangecast.runtime.live;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.feed.Dataset;
import org.rangecast.model.feed.StudyState;
import org.rangecast.model.run.RunIds;
import org.rangecast.model.run.Status;
import org.rangecast.runtime.store.ObjectStore;

/**
 * Removes the runs, dataset versions and intermediate results that are older than a time, but for
 * each study's latest and all that a kept one needs. No service may use the store meanwhile. What
 * points to an object goes before the object, so pruning can be killed and run again.
 */
public final class Pruning {
  /** How many of each kind go. */
  public record Counts(int runs, int versions, int steps, int artifacts) {}

  private static final Pattern REFERENCE = Pattern.compile("artifacts/[0-9a-f]{2}/[0-9a-f]{64}");
  private static final byte[] DOCUMENT = "{\"format\":".getBytes(StandardCharsets.UTF_8);
  private static final byte[] NO_REFERENCES =
      "{\"format\":\"record-lines\"".getBytes(StandardCharsets.UTF_8);
  private static final String INDEX = "run-index/";

  private final ObjectStore store;
  private final Instant cutoff;
  private final Set<String> needed = new HashSet<>();
  private final List<String> doomed = new ArrayList<>();
  private final Counts counts;

  /** Finds what would go, and removes nothing. */
  public Pruning(ObjectStore store, Instant cutoff) {
    this.store = store;
    this.cutoff = cutoff;
    int runs = chooseRuns();
    int versions = chooseVersions();
    int steps = chooseSteps();
    counts = new Counts(runs, versions, steps, chooseArtifacts());
  }

  public Counts counts() {
    return counts;
  }

  public void remove() {
    doomed.forEach(store::delete);
  }

  private int chooseRuns() {
    Map<String, List<String>> keysByRun =
        store.list("runs/").stream()
            .collect(
                Collectors.groupingBy(
                    key -> key.split("/", -1)[1], TreeMap::new, Collectors.toList()));
    Set<String> latest = latestRuns();
    int runs = 0;
    for (var run : keysByRun.entrySet()) {
      if (latest.contains(run.getKey()) || !RunIds.timeOf(run.getKey()).isBefore(cutoff)) {
        run.getValue().forEach(this::keep);
      } else {
        runs++;
        doomed.add(INDEX + run.getKey() + ".json");
        // Backwards, so that the submission goes first: without its record it would seem
        // unfinished.
        doomed.addAll(Lists.reverse(run.getValue()));
      }
    }
    return runs;
  }

  /** Each study's last run, and its last that succeeded. */
  private Set<String> latestRuns() {
    var latest = new HashMap<String, String>();
    for (String key : store.list(INDEX)) {
      JsonNode run = Json.parse(store.get(key).orElseThrow(), JsonNode.class);
      Status status = Json.MAPPER.convertValue(run.path("status"), Status.class);
      String id = run.path("id").asText();
      if (!status.ended() && !RunIds.timeOf(id).isBefore(cutoff)) {
        throw new InputFault(
            "The run " + id + " has not ended, and may need anything in the store.",
            "Start the server, let the run end or cancel it, and prune then.");
      }
      latest.put("last " + run.path("name").asText(), id);
      if (status == Status.DONE) {
        latest.put("done " + run.path("name").asText(), id);
      }
      if (!status.ended() && !store.exists("runs/" + id + "/run.json")) {
        latest.put("open " + id, id);
      }
    }
    return new HashSet<>(latest.values());
  }

  private int chooseVersions() {
    var studies = new StudyStore(store);
    studies.heads().forEach(head -> keepAllIn(Json.bytes(head)));
    int before = doomed.size();
    for (StudyState state : studies.states()) {
      keepAllIn(Json.bytes(state));
      for (Dataset version : studies.versions(state.name())) {
        String key = StudyStore.versionKey(state.name(), version.version());
        if (Instant.parse(version.made()).isBefore(cutoff)
            && (version.lines() == null || !needed.contains(version.lines().key()))) {
          doomed.add(key);
        } else {
          keep(key);
        }
      }
    }
    return doomed.size() - before;
  }

  /** An old step stays if it costs nothing, as all that it made is needed anyway. */
  private int chooseSteps() {
    Map<String, Instant> steps = store.written("steps/");
    steps.keySet().stream().filter(key -> !isOld(steps, key)).forEach(this::keep);
    int before = doomed.size();
    for (String key : steps.keySet()) {
      if (isOld(steps, key)) {
        List<String> made = references(store.get(key).orElseThrow());
        if (made.isEmpty() || !needed.containsAll(made)) {
          doomed.add(key);
        }
      }
    }
    return doomed.size() - before;
  }

  private int chooseArtifacts() {
    Map<String, Instant> artifacts = store.written("artifacts/");
    List<String> unused =
        artifacts.keySet().stream()
            .filter(key -> isOld(artifacts, key) && !needed.contains(key))
            .toList();
    doomed.addAll(unused);
    return unused.size();
  }

  private boolean isOld(Map<String, Instant> written, String key) {
    return Objects.requireNonNull(written.get(key)).isBefore(cutoff);
  }

  private void keep(String key) {
    store.get(key).ifPresent(this::keepAllIn);
  }

  /** Marks what a document points to, and what those point to in turn. */
  private void keepAllIn(byte[] document) {
    for (String key : references(document)) {
      if (needed.add(key) && store.exists(key)) {
        try (var in = new BufferedInputStream(store.open(key))) {
          in.mark(64);
          byte[] start = withoutSpaces(in.readNBytes(64));
          if (startsWith(start, DOCUMENT) && !startsWith(start, NO_REFERENCES)) {
            in.reset();
            keepAllIn(in.readAllBytes());
          }
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }

  private static byte[] withoutSpaces(byte[] text) {
    return new String(text, StandardCharsets.ISO_8859_1)
        .replaceAll("\\s", "")
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  private static boolean startsWith(byte[] text, byte[] prefix) {
    return text.length >= prefix.length
        && Arrays.equals(text, 0, prefix.length, prefix, 0, prefix.length);
  }

  private static List<String> references(byte[] document) {
    return REFERENCE
        .matcher(new String(document, StandardCharsets.ISO_8859_1))
        .results()
        .map(match -> match.group())
        .toList();
  }
}
