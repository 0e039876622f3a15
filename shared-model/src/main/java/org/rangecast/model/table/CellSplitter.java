package org.rangecast.model.table;

import java.util.ArrayList;
import java.util.List;

/** Cuts the text of one row into cells. */
record CellSplitter(char separator) {
  /** What {@link #closingQuote} gives when the text ends inside the quotes. */
  private static final int OPEN = -1;

  /** What it gives when a quote is followed by more text of the same cell. */
  private static final int STRAY = -2;

  /**
   * A row's cells.
   *
   * @param open whether a quote was still open at the end, so that the row may go on
   * @param stray whether a cell's opening quote had to be taken as text before that
   */
  record Split(String[] cells, boolean open, boolean stray) {}

  /** Splits by RFC 4180. A cell whose quotes break those rules is taken as it stands. */
  Split quoted(String text) {
    return split(text, true);
  }

  /** Splits at every separator: quotes are text. */
  String[] plain(String text) {
    return split(text, false).cells();
  }

  private Split split(String text, boolean quoting) {
    List<String> cells = new ArrayList<>(32);
    boolean open = false;
    boolean stray = false;
    for (int at = 0; at <= text.length() && cells.size() <= TableLimits.COLUMNS; ) {
      int start = afterSpaces(text, at);
      if (separator == ' ' && start == text.length()) {
        break;
      }
      int close = STRAY;
      if (quoting && start < text.length() && text.charAt(start) == '"') {
        close = closingQuote(text, start + 1);
        open |= close == OPEN;
        stray |= close == STRAY && !open;
      }
      int end = text.indexOf(separator, Math.max(start, close));
      end = end < 0 ? text.length() : end;
      cells.add(
          close < 0
              ? text.substring(separator == ' ' ? start : at, end)
              : text.substring(start + 1, close).replace("\"\"", "\""));
      at = end + 1;
    }
    return new Split(cells.toArray(new String[0]), open, stray);
  }

  private int closingQuote(String text, int from) {
    int quote = text.indexOf('"', from);
    while (quote >= 0 && quote + 1 < text.length() && text.charAt(quote + 1) == '"') {
      quote = text.indexOf('"', quote + 2);
    }
    if (quote < 0) {
      return OPEN;
    }
    int next = separator == ' ' ? quote + 1 : afterSpaces(text, quote + 1);
    return next == text.length() || text.charAt(next) == separator ? quote : STRAY;
  }

  private static int afterSpaces(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at;
  }
}
