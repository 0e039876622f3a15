package org.rangecast.geo.raster.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.fault.InputFault;

/** The bytes of a raster, read at any offset, and the wording of what is wrong with them. */
public abstract class ByteSource {
  private final String name;
  private final long size;

  private ByteSource(String name, long size) {
    this.name = name;
    this.size = size;
  }

  /** A local file, which messages call by this name. */
  public static ByteSource of(Path file, String name) {
    try {
      return new Local(file, name, FileChannel.open(file));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public static ByteSource of(Artifacts artifacts, ArtifactRef content) {
    return new Stored(artifacts, content);
  }

  /** A local copy, for readers that need a file. */
  abstract Path file();

  /** The file beside this one whose name ends so, in place of the extension or after it. */
  abstract Optional<Path> sidecar(String ending);

  abstract void fetch(long offset, byte[] into, int at, int length) throws IOException;

  abstract void close();

  final long size() {
    return size;
  }

  final byte[] read(long offset, int length) {
    require(offset, length);
    byte[] bytes = new byte[length];
    read(offset, bytes, 0, length);
    return bytes;
  }

  final void read(long offset, byte[] into, int at, int length) {
    require(offset, length);
    try {
      fetch(offset, into, at, length);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Refuses the file if it does not reach to the end of this part. */
  final void require(long offset, long length) {
    if (offset < 0 || length < 0 || offset > size - length) {
      throw damaged(
          "it is cut off after %d bytes, before data that its header announces".formatted(size));
    }
  }

  final InputFault damaged(String how) {
    return fault("The raster is damaged: " + how + ".", "Download or export it again.");
  }

  final InputFault fault(String cause, String remedy) {
    return new InputFault(name, null, cause, remedy);
  }

  private static InputFault unreadable(String name, IOException cause) {
    return new InputFault(
        name, null, "The file cannot be read (" + cause + ").", "Check its path and permissions.");
  }

  private static final class Local extends ByteSource {
    private final Path file;
    private final FileChannel channel;

    Local(Path file, String name, FileChannel channel) throws IOException {
      super(name, channel.size());
      this.file = file;
      this.channel = channel;
    }

    @Override
    Path file() {
      return file;
    }

    @Override
    Optional<Path> sidecar(String ending) {
      return Sidecars.beside(file, ending);
    }

    @Override
    void fetch(long offset, byte[] into, int at, int length) throws IOException {
      ByteBuffer buffer = ByteBuffer.wrap(into, at, length);
      while (buffer.hasRemaining()) {
        if (channel.read(buffer, offset + buffer.position() - at) < 0) {
          throw new IOException("it shrank while it was being read");
        }
      }
    }

    @Override
    void close() {
      try {
        channel.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Keeps the last part fetched, which is large enough for a map's header or a small map. */
  private static final class Stored extends ByteSource {
    private static final int LEAST_FETCH = 512 * 1024;

    private final Artifacts artifacts;
    private final ArtifactRef content;
    private byte[] held = new byte[0];
    private long heldAt;

    Stored(Artifacts artifacts, ArtifactRef content) {
      super(content.key(), content.bytes());
      this.artifacts = artifacts;
      this.content = content;
    }

    @Override
    Path file() {
      return artifacts.file(content);
    }

    @Override
    Optional<Path> sidecar(String ending) {
      return Optional.empty();
    }

    @Override
    void fetch(long offset, byte[] into, int at, int length) {
      if (offset < heldAt || offset + length > heldAt + held.length) {
        int wanted = (int) Math.min(Math.max(length, LEAST_FETCH), size() - offset);
        held = artifacts.range(content, offset, wanted);
        heldAt = offset;
      }
      System.arraycopy(held, (int) (offset - heldAt), into, at, length);
    }

    @Override
    void close() {
      held = new byte[0];
    }
  }
}
