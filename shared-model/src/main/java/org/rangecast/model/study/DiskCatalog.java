package org.rangecast.model.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.model.fault.InputFault;

/** The files on the user's own disk, named from the study's folder. A server never uses it. */
final class DiskCatalog implements FileCatalog {
  private static final int FOLDER_DEPTH = 4;
  private static final int MOST_FILES = 100_000;

  private final Path base;
  private final Map<String, ArtifactRef> contents = new HashMap<>();

  DiskCatalog(Path base) {
    this.base = base;
  }

  Path path(String name) {
    try {
      return name.startsWith("~/")
          ? Path.of(System.getProperty("user.home"), name.substring(2))
          : base.resolve(name);
    } catch (InvalidPathException e) {
      throw new InputFault(
          "'" + name + "' is not a path on this system.",
          "Correct the path, or use a UTF-8 locale.");
    }
  }

  @Override
  public List<String> candidates(FilePattern pattern) {
    String path = pattern.path();
    if (Files.isDirectory(path(path))) {
      return list(path + "/", FOLDER_DEPTH);
    }
    if (Files.isRegularFile(path(path))) {
      var names = new ArrayList<>(list(path.substring(0, path.lastIndexOf('/') + 1), 1));
      names.add(path);
      return names;
    }
    int levels = path.substring(pattern.folder().length()).split("/", -1).length;
    return list(pattern.folder(), pattern.hasWildcards() ? levels + 1 : 1);
  }

  private List<String> list(String folder, int depth) {
    Path root = path(folder);
    var names = new ArrayList<String>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            boolean hidden = !inner.equals(root) && inner.getFileName().toString().startsWith(".");
            return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile()) {
              names.add(folder + root.relativize(file).toString().replace('\\', '/'));
            }
            if (depth > 1 && names.size() > MOST_FILES) {
              throw new InputFault(
                  "The folder '" + folder + "' holds more than 100,000 files.",
                  "Name a smaller folder.");
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), depth, visitor);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return names;
  }

  @Override
  public ArtifactRef content(FilePattern pattern, String name) {
    return contents.computeIfAbsent(name, this::hash);
  }

  private ArtifactRef hash(String name) {
    try {
      return ArtifactRef.of(Sha256.of(path(name)), Files.size(path(name)));
    } catch (IOException | UncheckedIOException e) {
      throw new InputFault(
          "The file '" + name + "' cannot be read.",
          "Check its permissions, and close programs that hold it.");
    }
  }

  @Override
  public String remedy() {
    return "Correct the path, which is relative to " + base + ".";
  }
}
