package org.rangecast.runtime.store;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * A bucket of objects. An object appears whole or not at all. Every method throws {@link
 * org.rangecast.model.fault.PassingFault} while the store cannot be reached.
 */
public interface ObjectStore {
  void put(String key, byte[] content);

  void put(String key, Path file);

  Optional<byte[]> get(String key);

  /** Streams an object that must exist. The caller closes the stream. */
  InputStream open(String key);

  /** A part of an object that must exist. */
  byte[] range(String key, long offset, int length);

  boolean exists(String key);

  /** The keys under a prefix that ends with a slash, in order. */
  List<String> list(String prefix);

  /** When each object under a prefix that ends with a slash was last written, by its key. */
  SortedMap<String, Instant> written(String prefix);

  void delete(String key);
}
