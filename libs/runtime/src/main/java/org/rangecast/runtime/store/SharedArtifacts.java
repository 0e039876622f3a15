package org.rangecast.runtime.store;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.model.artifact.StoredJson;

/**
 * A process's access to the artifacts in a store. Artifacts never change, so small ones are cached
 * in memory and local copies on disk; losing a cache loses nothing.
 */
public final class SharedArtifacts implements AutoCloseable {
  /** The largest artifact that is held in memory. */
  static final int SMALL_BYTES = 8 << 20;

  private static final long CACHE_BYTES =
      Math.min(Runtime.getRuntime().maxMemory() / 16, 128L << 20);

  private record Parsed(ArtifactRef artifact, Class<?> type) {}

  private final ObjectStore store;
  private final Path folder;
  private final FileCache files;
  private final Cache<ArtifactRef, byte[]> small =
      cache()
          .maximumWeight(CACHE_BYTES)
          .weigher((ArtifactRef artifact, byte[] bytes) -> bytes.length + 200)
          .build();
  private final Cache<Parsed, Object> parsed =
      cache()
          .maximumWeight(CACHE_BYTES)
          .weigher(
              (Parsed key, Object value) ->
                  (int) Math.min(Integer.MAX_VALUE, 2 * key.artifact().bytes() + 200))
          .build();

  /** Temporary files go in a new folder within {@code temporary}, which {@link #close} removes. */
  public SharedArtifacts(ObjectStore store, Path temporary) {
    this.store = store;
    folder = Folders.fresh(temporary, "rangecast");
    files = new FileCache(folder);
  }

  /** Access for one piece of work, with a scratch folder that lasts until it is closed. */
  public ArtifactSpace open() {
    return new ArtifactSpace(this);
  }

  Path folder() {
    return folder;
  }

  public ObjectStore store() {
    return store;
  }

  void put(ArtifactRef artifact, byte[] content) {
    if (!store.exists(artifact.key())) {
      store.put(artifact.key(), content);
    }
    small.put(artifact, content);
  }

  void put(ArtifactRef artifact, Path file) {
    if (!store.exists(artifact.key())) {
      store.put(artifact.key(), file);
    }
  }

  /** Streams an artifact. The caller closes the stream. */
  public InputStream stream(ArtifactRef artifact) {
    return artifact.bytes() > SMALL_BYTES
        ? store.open(keyOf(artifact))
        : new ByteArrayInputStream(whole(artifact));
  }

  byte[] range(ArtifactRef artifact, long offset, int length) {
    byte[] cached = small.getIfPresent(artifact);
    if (cached != null) {
      return Arrays.copyOfRange(
          cached, (int) offset, (int) Math.min(cached.length, offset + length));
    }
    return length == 0 ? new byte[0] : store.range(keyOf(artifact), offset, length);
  }

  /** A stored JSON document. The value is shared between callers. */
  public <T> T read(ArtifactRef artifact, Class<T> type) {
    var key = new Parsed(artifact, type);
    Object value = parsed.getIfPresent(key);
    if (value == null) {
      value = StoredJson.parse(whole(artifact), type);
      parsed.put(key, value);
    }
    return type.cast(value);
  }

  void copyTo(ArtifactRef artifact, Path target) throws IOException {
    files.link(artifact, target, () -> stream(artifact));
  }

  private byte[] whole(ArtifactRef artifact) {
    byte[] content = small.getIfPresent(artifact);
    if (content == null) {
      try (InputStream in = store.open(keyOf(artifact))) {
        content = in.readAllBytes();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      if (!Sha256.of(content).equals(artifact.sha256())) {
        throw new IllegalStateException(
            "The stored object " + artifact.key() + " does not match its hash");
      }
      if (content.length <= SMALL_BYTES) {
        small.put(artifact, content);
      }
    }
    return content;
  }

  /** References arrive in events, so one must not lead to any other object than its content. */
  private static String keyOf(ArtifactRef artifact) {
    if (!artifact.sha256().matches("[0-9a-f]{64}")
        || !artifact.equals(ArtifactRef.of(artifact.sha256(), artifact.bytes()))) {
      throw new IllegalArgumentException("Not a reference to an artifact: " + artifact);
    }
    return artifact.key();
  }

  private static CacheBuilder<Object, Object> cache() {
    return CacheBuilder.newBuilder().concurrencyLevel(1).expireAfterAccess(5, TimeUnit.MINUTES);
  }

  @Override
  public void close() {
    Folders.discard(folder);
  }
}
