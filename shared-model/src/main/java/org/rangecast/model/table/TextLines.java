package org.rangecast.model.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.fault.InputFault;

/**
 * The lines of a text file, ended by LF, CR or both. A byte-order mark decides the encoding, then
 * the user. Otherwise each line is UTF-8 if it can be and Windows-1252 if not, which also reads
 * files that were pasted together from both.
 */
final class TextLines implements Closeable {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int PROBE_BYTES = 2048;

  private final InputStream in;
  private final String file;
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private boolean afterReturn;
  private long lines;
  private long firstWindowsLine;

  TextLines(InputStream bytes, String file, @Nullable String encoding) throws IOException {
    this.file = file;
    var marked =
        BOMInputStream.builder()
            .setInputStream(bytes)
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get();
    String declared = marked.hasBOM() ? marked.getBOMCharsetName() : encoding;
    var text = new BufferedInputStream(marked);
    Charset charset = declared == null ? probe(text) : named(declared);
    in =
        charset.equals(UTF_8)
            ? text
            : ReaderInputStream.builder()
                .setReader(new InputStreamReader(text, charset))
                .setCharset(UTF_8)
                .get();
  }

  /** The next line without its end, or null after the last. */
  @Nullable String next() throws IOException {
    if (afterReturn && (start < end || fill()) && buffer[start] == '\n') {
      start++;
    }
    int length = 0;
    do {
      for (int at = start + length; at < end; at++) {
        if (buffer[at] == '\n' || buffer[at] == '\r') {
          afterReturn = buffer[at] == '\r';
          return take(at - start, 1);
        }
      }
      length = end - start;
    } while (fill());
    afterReturn = false;
    return length == 0 ? null : take(length, 0);
  }

  List<String> notices() {
    return firstWindowsLine == 0
        ? List.of()
        : List.of(
            "%s, line %d: The text is not UTF-8 and was read as Windows-1252. If accents look wrong, set the file's encoding."
                .formatted(file, firstWindowsLine));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private String take(int length, int ending) {
    lines++;
    String line = new String(buffer, start, length, UTF_8);
    if (line.indexOf('\uFFFD') >= 0 && line.getBytes(UTF_8).length != length) {
      line = new String(buffer, start, length, WINDOWS);
      firstWindowsLine = firstWindowsLine == 0 ? lines : firstWindowsLine;
    }
    start += length + ending;
    return line;
  }

  private boolean fill() throws IOException {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    if (end >= TableLimits.ROW_BYTES) {
      throw TableLimits.rowTooLong(file, lines + 1);
    } else if (end == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * end);
    }
    int read = in.read(buffer, end, buffer.length - end);
    end += Math.max(read, 0);
    return read > 0;
  }

  /** UTF-16 without a mark shows by the zero half of each Latin letter. */
  private Charset probe(InputStream text) throws IOException {
    text.mark(PROBE_BYTES);
    byte[] head = text.readNBytes(PROBE_BYTES);
    text.reset();
    int[] zeros = new int[2];
    int controls = 0;
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
      controls += head[i] >= 0 && head[i] < '\t' ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    } else if (controls > 2 + head.length / 100) {
      throw new InputFault(
          file,
          null,
          "It is not a table of a known kind.",
          "Save it as CSV or as an Excel workbook.");
    }
    return UTF_8;
  }

  private Charset named(String encoding) {
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new InputFault(
          file,
          null,
          "The encoding " + Cells.quote(encoding) + " is not known.",
          "Use a name such as UTF-8, windows-1250 or MacRoman.");
    }
  }
}
