package org.rangecast.model.occurrence;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.fault.InputFault;

/** Reads what {@link RecordEncoder} wrote, one record at a time. */
public final class RecordReader implements AutoCloseable {
  private final DataInputStream in;
  private final RecordLayout layout;
  private final byte[] length = new byte[Integer.BYTES];
  private ByteBuffer buffer = ByteBuffer.allocate(1 << 12);

  public RecordReader(InputStream content) throws IOException {
    in = new DataInputStream(new BufferedInputStream(content, 1 << 16));
    if (in.readInt() != RecordEncoder.MAGIC) {
      throw new IOException("The artifact does not hold records");
    }
    int version = in.readInt();
    if (version > RecordEncoder.VERSION) {
      throw new InputFault(
          "Stored records have format version %d, but this release reads up to version %d."
              .formatted(version, RecordEncoder.VERSION),
          "Upgrade Rangecast.");
    }
    layout = Json.parse(in.readNBytes(in.readInt()), RecordLayout.class);
  }

  public static RecordReader open(Path file) {
    try {
      return new RecordReader(Files.newInputStream(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public RecordLayout layout() {
    return layout;
  }

  /** The next record, or null after the last. */
  public @Nullable Occurrence next() {
    return next(column -> true);
  }

  /** As {@link #next()}, but quicker: the cells of the columns not wanted are left empty. */
  public @Nullable Occurrence next(IntPredicate wanted) {
    if (!load()) {
      return null;
    }
    int row = buffer.getInt();
    double x = buffer.getDouble();
    double y = buffer.getDouble();
    double sourceX = buffer.getDouble();
    double sourceY = buffer.getDouble();
    double year = buffer.getDouble();
    String species = text(true);
    Occurrence.Defect defect =
        buffer.get() == 0 ? null : new Occurrence.Defect(text(true), buffer.getLong(), text(true));
    String[] cells = new String[layout.columns().size()];
    for (int j = 0; j < cells.length; j++) {
      cells[j] = text(wanted.test(j));
    }
    return new Occurrence(row, species, x, y, sourceX, sourceY, year, defect, cells);
  }

  private boolean load() {
    try {
      if (in.readNBytes(length, 0, length.length) == 0) {
        return false;
      }
      int bytes = ByteBuffer.wrap(length).getInt();
      if (bytes > buffer.capacity()) {
        buffer = ByteBuffer.allocate(2 * bytes);
      }
      in.readFully(buffer.clear().array(), 0, bytes);
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String text(boolean wanted) {
    int bytes = Byte.toUnsignedInt(buffer.get());
    bytes = bytes == RecordEncoder.LONG_TEXT ? buffer.getInt() : bytes;
    int start = buffer.position();
    buffer.position(start + bytes);
    return wanted && bytes > 0
        ? new String(buffer.array(), start, bytes, StandardCharsets.UTF_8)
        : "";
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
