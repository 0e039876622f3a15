package org.rangecast.model.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.table.CellSplitter.Split;

/**
 * The rows of CSV or TSV text. Well-formed text is read by RFC 4180. CSV libraries let one stray
 * quote swallow the following rows; here a quoted cell runs on to further lines only if that gives
 * a well-formed row, so that no row is merged or lost.
 */
final class DelimitedRows implements RawRows {
  private static final int SAMPLE_LINES = 200;
  private static final int MOST_LINES_IN_A_ROW = 1000;

  private final TextLines lines;
  private final List<String> ahead = new ArrayList<>();
  private final CellSplitter splitter;
  private final boolean quoting;
  private final int width;
  private long line = 1;

  /**
   * Reads the first lines to learn the layout.
   *
   * @param separator null to detect it
   * @param quoting false if quotes are known to be text
   */
  DelimitedRows(TextLines lines, @Nullable String separator, boolean quoting) throws IOException {
    this.lines = lines;
    this.quoting = quoting;
    long sampled = 0;
    while (ahead.size() < SAMPLE_LINES && sampled < TableLimits.ROW_BYTES) {
      String text = peek(ahead.size());
      if (text == null) {
        break;
      }
      sampled += text.length();
    }
    String chosen = separator;
    if (!ahead.isEmpty() && ahead.get(0).matches("(?i)\"?sep=.\"?[,;\\s]*")) {
      String hint = ahead.remove(0);
      line++;
      chosen = chosen == null ? hint.substring(hint.indexOf('=') + 1) : chosen;
    }
    splitter = chosen == null ? Layout.splitterOf(ahead) : new CellSplitter(chosen.charAt(0));
    List<String[]> sample = ahead.stream().map(text -> splitter.quoted(text).cells()).toList();
    width = sample.isEmpty() ? 0 : sample.get(Layout.headerOf(sample)).length;
  }

  @Override
  public @Nullable Row next() throws IOException {
    String text = ahead.isEmpty() ? lines.next() : ahead.remove(0);
    if (text == null) {
      return null;
    }
    long first = line++;
    if (!quoting) {
      return new Row(first, splitter.plain(text));
    }
    Split split = splitter.quoted(text);
    String[] continued = split.open() ? continued(text, split) : null;
    if (continued != null) {
      return new Row(first, continued);
    }
    if (split.cells().length < width && splitter.separator() == '\t') {
      // Two stray quotes on one line look like one quoted cell.
      String[] plain = splitter.plain(text);
      return new Row(first, plain.length == width ? plain : split.cells());
    }
    return new Row(first, split.cells());
  }

  /** The cells of a row that goes on over the next lines, or null if it stands better alone. */
  private String @Nullable [] continued(String first, Split alone) throws IOException {
    var text = new StringBuilder(first);
    for (int n = 0; n < MOST_LINES_IN_A_ROW && text.length() < TableLimits.ROW_BYTES; n++) {
      String next = peek(n);
      if (next == null) {
        break;
      }
      text.append('\n').append(next);
      if (next.indexOf('"') < 0) {
        continue;
      }
      Split joined = splitter.quoted(text.toString());
      boolean wholeRows =
          splitter.separator() != ','
              && alone.cells().length == width
              && splitter.plain(next).length == width;
      if (joined.stray() || wholeRows) {
        break;
      } else if (!joined.open()) {
        if (joined.cells().length != width && alone.cells().length == width) {
          break;
        }
        ahead.subList(0, n + 1).clear();
        line += n + 1;
        return joined.cells();
      }
    }
    return null;
  }

  private @Nullable String peek(int index) throws IOException {
    if (index == ahead.size()) {
      String text = lines.next();
      if (text == null) {
        return null;
      }
      ahead.add(text);
    }
    return ahead.get(index);
  }

  @Override
  public List<String> notices() {
    return lines.notices();
  }

  @Override
  public DecimalMark likelyMark() {
    return splitter.separator() == ',' ? DecimalMark.UNKNOWN : DecimalMark.COMMA;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
