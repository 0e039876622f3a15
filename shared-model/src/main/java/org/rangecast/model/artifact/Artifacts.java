package org.rangecast.model.artifact;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** Immutable objects named by their content. Safe for use by several threads. */
public interface Artifacts {
  /** Writes an artifact's content. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Stores content of any size; what does not fit a small buffer passes through a file. */
  ArtifactRef put(Content content);

  /** Stores a copy of a file. */
  ArtifactRef putFile(Path file);

  /** Streams an artifact. The caller closes the stream. */
  InputStream open(ArtifactRef artifact);

  /** Reads a part of an artifact. */
  byte[] range(ArtifactRef artifact, long offset, int length);

  /** A local copy to read, which lasts at least until the current step or task ends. */
  Path file(ArtifactRef artifact);

  default ArtifactRef putBytes(byte[] content) {
    return put(out -> out.write(content));
  }

  default byte[] bytes(ArtifactRef artifact) {
    try (InputStream in = open(artifact)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Stores a value of a type marked {@link StoredFormat}. */
  default ArtifactRef putJson(Object value) {
    return putBytes(StoredJson.bytes(value));
  }

  /** Reads what {@link #putJson} stored. The value may be shared, so do not change its arrays. */
  default <T> T read(ArtifactRef artifact, Class<T> type) {
    return StoredJson.parse(bytes(artifact), type);
  }
}
