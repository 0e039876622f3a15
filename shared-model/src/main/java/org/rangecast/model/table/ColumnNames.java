package org.rangecast.model.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.rangecast.model.fault.InputFault;

/** Finds columns by name, as people spell them. */
public final class ColumnNames {
  private static final int MOST_LISTED = 25;

  private ColumnNames() {}

  /** A name without case, accents, spaces or punctuation: {@code Decimal_Latitude} and its like. */
  public static String fold(String name) {
    var folded = new StringBuilder();
    Normalizer.normalize(name, Normalizer.Form.NFD)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(folded::appendCodePoint);
    return folded.toString();
  }

  /** The column with exactly this name, else the first whose name folds alike, else -1. */
  public static int indexOf(List<String> columns, String name) {
    int exact = columns.indexOf(name);
    return exact >= 0
        ? exact
        : columns.stream().map(ColumnNames::fold).toList().indexOf(fold(name));
  }

  /** As {@link #indexOf}, but a column that is not there is a fault in the file. */
  public static int require(String file, List<String> columns, String name) {
    int index = indexOf(columns, name);
    if (index < 0) {
      throw new InputFault(
          file,
          "header",
          "There is no column " + Cells.quote(name) + ".",
          "Add it, or name one of: " + list(columns) + ".");
    }
    return index;
  }

  /** The first names, for a message. */
  public static String list(List<String> columns) {
    return String.join(", ", columns.stream().limit(MOST_LISTED).map(Cells::quote).toList())
        + (columns.size() > MOST_LISTED ? ", …" : "");
  }

  /** Names for a header: an empty one becomes {@code column_3}, a repeated one {@code name_2}. */
  public static List<String> unique(List<String> header) {
    Set<String> written = new HashSet<>(header);
    Set<String> taken = new HashSet<>();
    List<String> names = new ArrayList<>();
    for (String cell : header) {
      String base = cell.isEmpty() ? "column_" + (names.size() + 1) : cell;
      String name = base;
      for (int n = 2; taken.contains(name) || (!name.equals(cell) && written.contains(name)); n++) {
        name = base + "_" + n;
      }
      taken.add(name);
      names.add(name);
    }
    return List.copyOf(names);
  }
}
