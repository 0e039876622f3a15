package org.rangecast.runtime.live;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.model.artifact.StoredJson;
import org.rangecast.model.feed.Dataset;
import org.rangecast.model.feed.StudyHead;
import org.rangecast.model.feed.StudyState;
import org.rangecast.runtime.store.ObjectStore;

/**
 * What the store holds of live studies. The gateway alone writes a study's head, and the ingest
 * worker that owns the study alone writes its state and its versions.
 */
@Singleton
public final class StudyStore {
  /** The prefix of all their keys. */
  public static final String ROOT = "studies/";

  private static final String STATES = ROOT + "states/";
  private static final String HEADS = ROOT + "heads/";
  private static final String VERSIONS = ROOT + "versions/";

  private final ObjectStore store;

  public StudyStore(ObjectStore store) {
    this.store = store;
  }

  public Optional<StudyHead> head(String study) {
    return read(HEADS + Sha256.of(study), StudyHead.class);
  }

  public List<StudyHead> heads() {
    return all(HEADS, StudyHead.class);
  }

  public void put(StudyHead head) {
    store.put(HEADS + Sha256.of(head.name()), StoredJson.bytes(head));
  }

  public Optional<StudyState> state(String study) {
    return read(STATES + Sha256.of(study), StudyState.class);
  }

  public List<StudyState> states() {
    return all(STATES, StudyState.class);
  }

  public void put(StudyState state) {
    store.put(STATES + Sha256.of(state.name()), StoredJson.bytes(state));
  }

  public Optional<Dataset> version(String study, int version) {
    return read(versionKey(study, version), Dataset.class);
  }

  /** The versions that have not been pruned, oldest first. */
  public List<Dataset> versions(String study) {
    return all(VERSIONS + Sha256.of(study) + "/", Dataset.class);
  }

  public void putVersion(String study, Dataset dataset) {
    store.put(versionKey(study, dataset.version()), StoredJson.bytes(dataset));
  }

  public static String versionKey(String study, int version) {
    return VERSIONS + Sha256.of(study) + String.format(Locale.ROOT, "/%010d", version);
  }

  private <T> List<T> all(String prefix, Class<T> type) {
    return store.list(prefix).stream().flatMap(key -> read(key, type).stream()).toList();
  }

  private <T> Optional<T> read(String key, Class<T> type) {
    return store.get(key).map(bytes -> StoredJson.parse(bytes, type));
  }
}
