package org.rangecast.standalone.embedded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rangecast.model.fault.InputFault;
import org.rangecast.runtime.store.Folders;

/**
 * The folder in which a standalone process keeps its state. Several may share its objects; each has
 * a temporary folder of its own, which a later one removes if it was killed.
 */
public final class DataFolder implements AutoCloseable {
  private final Path root;
  private final Path temporary;
  private final List<FileChannel> locks = new ArrayList<>();

  public DataFolder(Path folder) {
    root = folder.toAbsolutePath().normalize();
    try {
      Path parent = Files.createDirectories(root.resolve("temporary"));
      try (var guard =
          FileChannel.open(
              root.resolve("temporary.lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE)) {
        guard.lock();
        removeAbandoned(parent);
        temporary = Folders.fresh(parent, "process");
        locks.add(lock(temporary.resolve("lock")).orElseThrow());
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputFault(
          folder.toString(),
          null,
          "This folder cannot be written to (" + e + ").",
          "Choose another.");
    }
  }

  public Path objects() {
    return root.resolve("objects");
  }

  public Path log() {
    return root.resolve("rangecast.log");
  }

  public Path temporary() {
    return temporary;
  }

  /** The folder of topics that outlast the process, which only one process can have. */
  public Path lastingTopics() {
    try {
      locks.add(
          lock(root.resolve("topics.lock"))
              .orElseThrow(
                  () ->
                      new InputFault(
                          root.toString(),
                          null,
                          "Another server uses this folder.",
                          "Stop it, or give another --data folder.")));
      return root.resolve("topics");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void removeAbandoned(Path parent) throws IOException {
    try (Stream<Path> others = Files.list(parent)) {
      for (Path other : others.filter(Files::isDirectory).toList()) {
        Optional<FileChannel> abandoned = lock(other.resolve("lock"));
        if (abandoned.isPresent()) {
          abandoned.get().close();
          Folders.discard(other);
        }
      }
    }
  }

  private static Optional<FileChannel> lock(Path file) throws IOException {
    var channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (channel.tryLock() != null) {
      return Optional.of(channel);
    }
    channel.close();
    return Optional.empty();
  }

  @Override
  public void close() {
    try {
      for (FileChannel lock : locks) {
        lock.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Folders.discard(temporary);
  }
}
