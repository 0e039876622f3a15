package org.rangecast.runtime.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.study.LocalFiles;

/** One piece of work's access to artifacts. Closing it removes its local files. */
public class ArtifactSpace implements Artifacts, LocalFiles, AutoCloseable {
  private final SharedArtifacts shared;

  private final Map<Object, Path> copies = new HashMap<>();
  private @Nullable Path scratch;

  protected ArtifactSpace(SharedArtifacts shared) {
    this.shared = shared;
  }

  /** A folder for temporary files. */
  public final synchronized Path scratch() {
    if (scratch == null) {
      scratch = Folders.fresh(shared.folder(), "work");
    }
    return scratch;
  }

  @Override
  public final ArtifactRef put(Content content) {
    var spool = new SpooledContent(this::scratch);
    try {
      try (spool) {
        content.writeTo(spool);
      }
      ArtifactRef artifact = spool.reference();
      Path file = spool.file();
      if (file == null) {
        shared.put(artifact, spool.bytes());
      } else {
        shared.put(artifact, file);
        Files.delete(file);
      }
      return artifact;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public final ArtifactRef putFile(Path file) {
    try {
      long size = Files.size(file);
      if (size <= SharedArtifacts.SMALL_BYTES) {
        return putBytes(Files.readAllBytes(file));
      }
      ArtifactRef artifact = ArtifactRef.of(Sha256.of(file), size);
      shared.put(artifact, file);
      return artifact;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public final InputStream open(ArtifactRef artifact) {
    return shared.stream(artifact);
  }

  @Override
  public final byte[] range(ArtifactRef artifact, long offset, int length) {
    return shared.range(artifact, offset, length);
  }

  @Override
  public final <T> T read(ArtifactRef artifact, Class<T> type) {
    return shared.read(artifact, type);
  }

  @Override
  public final synchronized Path file(ArtifactRef artifact) {
    return copies.computeIfAbsent(
        artifact, key -> copy(artifact, Folders.fresh(scratch(), "file").resolve("content")));
  }

  @Override
  public synchronized Path path(InputFile file) {
    return copies.computeIfAbsent(
        file,
        key -> {
          Path folder = Folders.fresh(scratch(), "input");
          file.sidecars()
              .forEach(sidecar -> copy(sidecar.content(), folder.resolve(safeName(sidecar))));
          return copy(file.content(), folder.resolve(safeName(file)));
        });
  }

  /** Keeps the extension, and whatever of the user's name any file system can hold. */
  private static String safeName(InputFile file) {
    String name = file.baseName().replaceAll("[^A-Za-z0-9._-]", "_");
    int stem = name.indexOf('.', Math.max(0, name.length() - 16));
    boolean unusable = name.length() > 200 || name.replace(".", "").isEmpty();
    return unusable ? "input" + (stem < 0 ? "" : name.substring(stem)) : name;
  }

  private Path copy(ArtifactRef artifact, Path target) {
    try {
      shared.copyTo(artifact, target);
      return target;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public final synchronized void close() {
    if (scratch != null) {
      Folders.discard(scratch);
      scratch = null;
      copies.clear();
    }
  }
}
