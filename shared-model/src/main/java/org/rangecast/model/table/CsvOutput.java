package org.rangecast.model.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes a table as every output has it: UTF-8, numbers at full precision, an empty cell for null
 * and NaN, enums in lower case, and lists separated by spaces. Text that a spreadsheet would take
 * for a formula gets a leading apostrophe.
 */
public final class CsvOutput implements Closeable {
  private final CsvLines lines = new CsvLines();
  private final OutputStream out;

  public CsvOutput(OutputStream out, List<String> header) {
    this.out = new BufferedOutputStream(out, 1 << 16);
    row(header);
  }

  public void row(@Nullable Object... cells) {
    row(Arrays.asList(cells));
  }

  public void row(List<? extends @Nullable Object> cells) {
    String[] texts = new String[cells.size()];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = cell(cells.get(i));
    }
    try {
      out.write(lines.of(texts));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The shortest text that gives the same double, on any JDK; whole numbers have no point. */
  public static String number(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? Long.toString((long) value) : NumberOutput.toString(value, true);
  }

  private static String cell(@Nullable Object value) {
    if (value == null) {
      return "";
    } else if (value instanceof String text) {
      return text;
    } else if (value instanceof Double || value instanceof Float) {
      return number(((Number) value).doubleValue());
    } else if (value instanceof Enum<?> choice) {
      return choice.name().toLowerCase(Locale.ROOT);
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(CsvOutput::cell).collect(Collectors.joining(" "));
    }
    return value.toString();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
