package org.rangecast.model.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Finds a table's header and separator in its first rows. */
final class Layout {
  private static final String SEPARATORS = "\t;|,";
  private static final Pattern NUMERIC = Pattern.compile("[-+−]?[0-9][0-9.,]*");

  private Layout() {}

  /**
   * The position of the header: the first row with the most names, up to the first row of numbers.
   * A title has fewer cells than the header, and a record has numbers among its cells.
   */
  static int headerOf(List<String[]> rows) {
    int header = 0;
    long most = 0;
    for (int i = 0; i < rows.size(); i++) {
      String[] row = rows.get(i);
      long numbers = Arrays.stream(row).filter(cell -> NUMERIC.matcher(cell).matches()).count();
      if (numbers >= 2 && most >= 2 && rows.get(header).length + 1 >= row.length) {
        break;
      }
      long names = names(row);
      if (names > most) {
        header = i;
        most = names;
      }
    }
    return header;
  }

  /**
   * The separator that gives a header and splits the most lines from there on. Spaces separate only
   * where nothing else does and every line has as many words.
   */
  static CellSplitter splitterOf(List<String> lines) {
    var best = new CellSplitter(',');
    long bestScore = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      var splitter = new CellSplitter(separator);
      List<String[]> rows = lines.stream().map(line -> splitter.quoted(line).cells()).toList();
      int header = headerOf(rows);
      if (!rows.isEmpty() && rows.get(header).length > 1) {
        int width = rows.get(header).length;
        long split = rows.stream().skip(header).filter(row -> row.length > 1).count();
        long fitting = rows.stream().skip(header).filter(row -> row.length == width).count();
        long score = (2 * split + fitting) * names(rows.get(header));
        if (score > bestScore) {
          best = splitter;
          bestScore = score;
        }
      }
    }
    var spaces = new CellSplitter(' ');
    return bestScore == 0 && evenlySplit(lines, spaces) ? spaces : best;
  }

  private static boolean evenlySplit(List<String> lines, CellSplitter splitter) {
    var widths =
        lines.stream()
            .filter(line -> !line.isBlank())
            .mapToInt(line -> splitter.quoted(line).cells().length)
            .summaryStatistics();
    return widths.getMin() > 1 && widths.getMax() - widths.getMin() <= 1;
  }

  private static long names(String[] row) {
    if (row.length > 0 && row[0].startsWith("# ")) {
      return 0;
    }
    return Arrays.stream(row)
        .map(Cells::trim)
        .filter(cell -> !Cells.missing(cell) && !Character.isDigit(cell.charAt(0)))
        .filter(cell -> cell.charAt(0) != '-' && cell.chars().anyMatch(Character::isLetter))
        .count();
  }
}
