package org.rangecast.runtime.store;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Sha256;

/** Hashes what is written to it, and keeps it in memory or, once it is large, in a file. */
final class SpooledContent extends OutputStream {
  private final MessageDigest digest = Sha256.digest();
  private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private final Supplier<Path> folder;
  private OutputStream target = memory;
  private @Nullable Path file;
  private long size;

  SpooledContent(Supplier<Path> folder) {
    this.folder = folder;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    size += length;
    if (file == null && size > SharedArtifacts.SMALL_BYTES) {
      file = Files.createTempFile(folder.get(), "artifact", null);
      target = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
      memory.writeTo(target);
    }
    digest.update(bytes, offset, length);
    target.write(bytes, offset, length);
  }

  @Override
  public void close() throws IOException {
    target.close();
  }

  /** Call it once, after closing. */
  ArtifactRef reference() {
    return ArtifactRef.of(Sha256.hex(digest), size);
  }

  /** The file that holds the content, or null if {@link #bytes} does. */
  @Nullable Path file() {
    return file;
  }

  byte[] bytes() {
    return memory.toByteArray();
  }
}
