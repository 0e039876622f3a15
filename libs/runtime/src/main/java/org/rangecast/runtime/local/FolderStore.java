package org.rangecast.runtime.local;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rangecast.runtime.store.ObjectStore;

/** Objects as files in a folder, for commands that start no services. */
public final class FolderStore implements ObjectStore {
  private interface FileAction<T> {
    T run() throws IOException;
  }

  private final Path root;

  public FolderStore(Path root) {
    this.root = root;
  }

  @Override
  public void put(String key, byte[] content) {
    unchecked(() -> publish(Files.write(draft(), content), key));
  }

  @Override
  public void put(String key, Path file) {
    unchecked(() -> publish(Files.copy(file, draft(), StandardCopyOption.REPLACE_EXISTING), key));
  }

  private Path draft() throws IOException {
    return Files.createTempFile(Files.createDirectories(root), "draft", null);
  }

  private Path publish(Path draft, String key) throws IOException {
    Path target = root.resolve(key);
    Files.createDirectories(Objects.requireNonNull(target.getParent()));
    return Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public Optional<byte[]> get(String key) {
    return exists(key)
        ? Optional.of(unchecked(() -> Files.readAllBytes(root.resolve(key))))
        : Optional.empty();
  }

  @Override
  public InputStream open(String key) {
    return unchecked(() -> Files.newInputStream(root.resolve(key)));
  }

  @Override
  public byte[] range(String key, long offset, int length) {
    return unchecked(
        () -> {
          try (var channel = Files.newByteChannel(root.resolve(key))) {
            return Channels.newInputStream(channel.position(offset)).readNBytes(length);
          }
        });
  }

  @Override
  public boolean exists(String key) {
    return Files.isRegularFile(root.resolve(key));
  }

  @Override
  public List<String> list(String prefix) {
    if (!Files.isDirectory(root.resolve(prefix))) {
      return List.of();
    }
    return unchecked(
        () -> {
          try (Stream<Path> files = Files.walk(root.resolve(prefix))) {
            return files
                .filter(Files::isRegularFile)
                .map(file -> root.relativize(file).toString().replace('\\', '/'))
                .sorted()
                .toList();
          }
        });
  }

  @Override
  public SortedMap<String, Instant> written(String prefix) {
    var times = new TreeMap<String, Instant>();
    list(prefix)
        .forEach(
            key ->
                times.put(
                    key,
                    unchecked(() -> Files.getLastModifiedTime(root.resolve(key))).toInstant()));
    return times;
  }

  @Override
  public void delete(String key) {
    unchecked(() -> Files.deleteIfExists(root.resolve(key)));
  }

  private static <T> T unchecked(FileAction<T> action) {
    try {
      return action.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
