package org.rangecast.cleaning.results;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** A folder into which results are written, and which remembers their paths. */
public final class ResultFolder {
  private final Path root;
  private final SortedSet<String> paths = new TreeSet<>();

  public ResultFolder(Path root) {
    this.root = root;
  }

  /** Starts a file such as {@code removed/sea.csv}. The caller closes the stream. */
  public OutputStream create(String path) throws IOException {
    Path file = resolve(path);
    Files.createDirectories(file.toAbsolutePath().getParent());
    paths.add(path);
    return new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
  }

  public Path resolve(String path) {
    return root.resolve(path);
  }

  public List<String> paths() {
    return List.copyOf(paths);
  }
}
