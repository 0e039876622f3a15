package org.rangecast.model.occurrence;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.rangecast.model.artifact.Json;

/**
 * Writes records for {@link RecordReader}: a magic word, a version and the layout as JSON, then
 * each record after its length. A record's bytes depend on it alone, so they can be copied to any
 * file of the same layout. For one thread.
 */
public final class RecordEncoder {
  /** {@code RCOC} in ASCII. */
  static final int MAGIC = 0x52434F43;

  static final int VERSION = 1;

  /** A text's length is one byte, or this byte and then an int. */
  static final int LONG_TEXT = 255;

  private static final int FIXED_BYTES = 64;

  private ByteBuffer buffer = ByteBuffer.allocate(1 << 12);

  /** What comes before the first record. */
  public static byte[] header(RecordLayout layout) {
    byte[] json = Json.bytes(layout);
    return ByteBuffer.allocate(3 * Integer.BYTES + json.length)
        .putInt(MAGIC)
        .putInt(VERSION)
        .putInt(json.length)
        .put(json)
        .array();
  }

  /** Writes one record, and returns the number of bytes. */
  public int write(Occurrence record, OutputStream out) throws IOException {
    buffer.clear().putInt(0).putInt(record.row());
    buffer.putDouble(record.x()).putDouble(record.y());
    buffer.putDouble(record.sourceX()).putDouble(record.sourceY()).putDouble(record.year());
    text(record.species());
    Occurrence.Defect defect = record.defect();
    buffer.put((byte) (defect == null ? 0 : 1));
    if (defect != null) {
      text(defect.file());
      buffer.putLong(defect.line());
      text(defect.cause());
    }
    for (String cell : record.cells()) {
      text(cell);
    }
    buffer.putInt(0, buffer.position() - Integer.BYTES);
    out.write(buffer.array(), 0, buffer.position());
    return buffer.position();
  }

  private void text(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    if (buffer.remaining() < bytes.length + FIXED_BYTES) {
      buffer = ByteBuffer.allocate(2 * (buffer.capacity() + bytes.length)).put(buffer.flip());
    }
    if (bytes.length < LONG_TEXT) {
      buffer.put((byte) bytes.length);
    } else {
      buffer.put((byte) LONG_TEXT).putInt(bytes.length);
    }
    buffer.put(bytes);
  }
}
