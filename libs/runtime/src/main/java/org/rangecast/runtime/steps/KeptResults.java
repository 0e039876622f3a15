package org.rangecast.runtime.steps;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.artifact.StoredJson;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.store.ObjectStore;

/** The results of steps, stored under a hash of the step, its version and its inputs. */
public final class KeptResults {
  @StoredFormat(name = "step-result", version = 1)
  record Kept<R>(R result) {}

  private final ObjectStore store;
  private final Cache<String, byte[]> recent =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(Math.min(Runtime.getRuntime().maxMemory() / 32, 64L << 20))
          .weigher((String key, byte[] document) -> document.length + 300)
          .expireAfterWrite(5, TimeUnit.MINUTES)
          .build();

  public KeptResults(ObjectStore store) {
    this.store = store;
  }

  /** The key under which a step's result for these inputs is kept. */
  public static String key(Step<?> step, Object inputs) {
    return "steps/" + step.name() + "/v" + step.version() + "/" + Fingerprint.of(inputs);
  }

  public boolean has(String key) {
    return document(key).isPresent();
  }

  public <R> Optional<R> find(String key, Step<R> step) {
    return document(key).map(document -> parse(document, step));
  }

  /** Keeps a result, and gives it as it will be read back, so that a rerun sees the same value. */
  public <R> R keep(String key, Step<R> step, R result) {
    byte[] document = StoredJson.bytes(new Kept<>(result));
    R read = parse(document, step);
    store.put(key, document);
    recent.put(key, document);
    return read;
  }

  private Optional<byte[]> document(String key) {
    byte[] cached = recent.getIfPresent(key);
    if (cached != null) {
      return Optional.of(cached);
    }
    Optional<byte[]> stored = store.get(key);
    stored.ifPresent(document -> recent.put(key, document));
    return stored;
  }

  private static <R> R parse(byte[] document, Step<R> step) {
    StoredJson.requireReadable(document, Kept.class);
    try {
      return Json.MAPPER.readerFor(step.result()).at("/result").readValue(document);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
