package org.rangecast.projection.overprediction;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** An array of zeros without end, kept in a scratch file so that it takes no heap. */
final class MappedInts {
  private static final int SEGMENT_BITS = 20;
  private static final int SEGMENT_MASK = (1 << SEGMENT_BITS) - 1;

  private final Path file;
  private IntBuffer[] segments = new IntBuffer[0];

  MappedInts(Path scratch) {
    try {
      file = Files.createTempFile(scratch, "patches", ".bin");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int get(long index) {
    return segment(index).get((int) index & SEGMENT_MASK);
  }

  void set(long index, int value) {
    segment(index).put((int) index & SEGMENT_MASK, value);
  }

  double getDouble(long index) {
    return Double.longBitsToDouble(
        ((long) get(2 * index) << 32) | Integer.toUnsignedLong(get(2 * index + 1)));
  }

  void setDouble(long index, double value) {
    long bits = Double.doubleToRawLongBits(value);
    set(2 * index, (int) (bits >>> 32));
    set(2 * index + 1, (int) bits);
  }

  private IntBuffer segment(long index) {
    int number = (int) (index >>> SEGMENT_BITS);
    while (number >= segments.length) {
      grow();
    }
    return segments[number];
  }

  private void grow() {
    long bytes = (long) Integer.BYTES << SEGMENT_BITS;
    int number = segments.length;
    try (FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE)) {
      var mapped = channel.map(FileChannel.MapMode.READ_WRITE, number * bytes, bytes);
      segments = Arrays.copyOf(segments, number + 1);
      segments[number] = mapped.order(ByteOrder.nativeOrder()).asIntBuffer();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
