package org.rangecast.geo.vector;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.CsvOutput;

/** A Shapefile's attributes: a dBASE III table of fixed-width text. */
final class DbaseTable {
  private static final int DESCRIPTOR_BYTES = 32;
  private static final int NAME_BYTES = 11;

  private record Field(String name, char type, int offset, int width) {}

  private final byte[] bytes;
  private final @Nullable Charset declared;
  private final List<Field> fields = new ArrayList<>();
  private final int headerBytes;
  private final int rowBytes;

  /** {@code codePage} is the content of the .cpg file, if there is one. */
  DbaseTable(byte[] bytes, byte @Nullable [] codePage) {
    this.bytes = bytes;
    declared = codePage == null ? null : charset(new String(codePage, UTF_8).strip());
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    headerBytes = Short.toUnsignedInt(header.getShort(8));
    rowBytes = Short.toUnsignedInt(header.getShort(10));
    int offset = 1;
    for (int at = DESCRIPTOR_BYTES; at < headerBytes && bytes[at] != '\r'; at += DESCRIPTOR_BYTES) {
      int width = Byte.toUnsignedInt(bytes[at + 16]);
      fields.add(new Field(text(at, NAME_BYTES), (char) bytes[at + NAME_BYTES], offset, width));
      offset += width;
    }
  }

  List<String> names() {
    return fields.stream().map(Field::name).distinct().toList();
  }

  boolean deleted(int row) throws IOException {
    return bytes[start(row)] == '*';
  }

  Map<String, String> row(int row) throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    for (Field field : fields) {
      String text = text(start(row) + field.offset(), field.width());
      values.put(
          field.name(),
          switch (field.type()) {
            case 'N', 'F' -> text.matches("-?\\d+") ? text : CsvOutput.number(Cells.number(text));
            case 'D' ->
                text.replace("00000000", "").replaceFirst("(\\d{4})(\\d\\d)(\\d\\d)", "$1-$2-$3");
            default -> text;
          });
    }
    return values;
  }

  private int start(int row) throws IOException {
    if (headerBytes + (row + 1L) * rowBytes > bytes.length) {
      throw new IOException("its .dbf file has fewer rows than there are shapes");
    }
    return headerBytes + row * rowBytes;
  }

  private String text(int from, int width) {
    int length = 0;
    while (length < width && bytes[from + length] != 0) {
      length++;
    }
    String text = new String(bytes, from, length, declared == null ? UTF_8 : declared);
    boolean legacy = declared == null && text.indexOf('\uFFFD') >= 0;
    return Cells.trim(
        legacy ? new String(bytes, from, length, Charset.forName("windows-1252")) : text);
  }

  private static @Nullable Charset charset(String codePage) {
    try {
      return Charset.forName(codePage.replaceFirst("^(ANSI )?(\\d{3,4})$", "cp$2"));
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
