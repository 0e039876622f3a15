package org.rangecast.geo.raster.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The tags of one image in a TIFF or BigTIFF. A value is fetched only when asked for, and after its
 * size has been held against the file's, so a false header costs neither time nor memory.
 */
final class TiffDirectory {
  private static final int MOST_IMAGES = 64;
  private static final int MOST_ENTRIES = 4096;
  private static final int MOST_VALUE_BYTES = 64 << 20;

  /** The bytes of a value of each field type, by the type's code. */
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  private static final int FLOAT = 11;
  private static final int DOUBLE = 12;

  /** An entry; {@code field} holds the value if it fits there, and else its offset. */
  private record Entry(int type, long count, ByteBuffer field) {
    int valueBytes() {
      return type < TYPE_BYTES.length ? TYPE_BYTES[type] : 0;
    }
  }

  private final ByteSource source;
  private final ByteOrder order;
  private final Map<Integer, Entry> entries = new HashMap<>();
  private final long next;

  private TiffDirectory(ByteSource source, ByteOrder order, int offsetBytes, long offset) {
    this.source = source;
    this.order = order;
    int countBytes = offsetBytes == Long.BYTES ? Long.BYTES : Short.BYTES;
    long count = unsigned(fetch(offset, countBytes), countBytes);
    if (count < 1 || count > MOST_ENTRIES) {
      throw source.damaged("its table of tags is not valid");
    }
    ByteBuffer table =
        fetch(offset + countBytes, (int) count * (4 + 2 * offsetBytes) + offsetBytes);
    for (int i = 0; i < count; i++) {
      int tag = table.getChar();
      int type = table.getChar();
      long values = unsigned(table, offsetBytes);
      entries.put(tag, new Entry(type, values, table.slice(table.position(), offsetBytes)));
      table.position(table.position() + offsetBytes);
    }
    this.next = unsigned(table, offsetBytes);
  }

  static boolean startsTiff(byte[] start) {
    String text = new String(start, StandardCharsets.ISO_8859_1);
    return List.of("II*\0", "II+\0", "MM\0*", "MM\0+").stream().anyMatch(text::startsWith);
  }

  /** The file's images, in its order; at least one. */
  static List<TiffDirectory> readAll(ByteSource source) {
    ByteBuffer header = ByteBuffer.wrap(source.read(0, 16));
    header.order(header.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int offsetBytes = header.getShort(2) == '+' ? Long.BYTES : Integer.BYTES;
    long offset = unsigned(header.position(offsetBytes), offsetBytes);
    List<TiffDirectory> images = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    while (offset != 0 && seen.add(offset) && images.size() < MOST_IMAGES) {
      var image = new TiffDirectory(source, header.order(), offsetBytes, offset);
      images.add(image);
      offset = image.next;
    }
    if (images.isEmpty()) {
      throw source.damaged("it holds no image");
    }
    return images;
  }

  ByteOrder order() {
    return order;
  }

  boolean has(TiffTag tag) {
    return entries.containsKey(tag.code());
  }

  /** The tag's first value. */
  long number(TiffTag tag, long otherwise) {
    long[] values = integers(tag);
    return values.length == 0 ? otherwise : values[0];
  }

  /** The tag's values; none if it is absent. */
  long[] integers(TiffTag tag) {
    Entry entry = entries.get(tag.code());
    if (entry == null) {
      return new long[0];
    }
    ByteBuffer bytes = valueOf(tag, entry);
    long[] values = new long[(int) entry.count];
    for (int i = 0; i < values.length; i++) {
      values[i] = unsigned(bytes, entry.valueBytes());
    }
    return values;
  }

  /** The tag's values; none if it is absent or holds no floating-point numbers. */
  double[] reals(TiffTag tag) {
    Entry entry = entries.get(tag.code());
    if (entry == null || (entry.type != FLOAT && entry.type != DOUBLE)) {
      return new double[0];
    }
    ByteBuffer bytes = valueOf(tag, entry);
    double[] values = new double[(int) entry.count];
    for (int i = 0; i < values.length; i++) {
      values[i] = entry.type == FLOAT ? bytes.getFloat() : bytes.getDouble();
    }
    return values;
  }

  Optional<String> text(TiffTag tag) {
    return Optional.ofNullable(entries.get(tag.code()))
        .map(entry -> StandardCharsets.UTF_8.decode(valueOf(tag, entry)).toString())
        .map(text -> text.replace("\0", ""));
  }

  private ByteBuffer valueOf(TiffTag tag, Entry entry) {
    if (entry.valueBytes() == 0 || entry.count < 0 || entry.count > MOST_VALUE_BYTES / Long.BYTES) {
      throw source.damaged("its tag " + tag.name().toLowerCase(Locale.ROOT) + " is not valid");
    }
    int length = (int) entry.count * entry.valueBytes();
    ByteBuffer field = entry.field.duplicate().order(order);
    return length <= field.capacity()
        ? field.limit(length)
        : fetch(unsigned(field, field.capacity()), length);
  }

  private ByteBuffer fetch(long offset, int length) {
    return ByteBuffer.wrap(source.read(offset, length)).order(order);
  }

  private static long unsigned(ByteBuffer bytes, int size) {
    return switch (size) {
      case Byte.BYTES -> Byte.toUnsignedLong(bytes.get());
      case Short.BYTES -> bytes.getChar();
      case Integer.BYTES -> Integer.toUnsignedLong(bytes.getInt());
      default -> bytes.getLong();
    };
  }
}
