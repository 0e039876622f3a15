package org.rangecast.model.table;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.fault.InputFault;

/** What both kinds of Excel workbook share: which sheet is read, and how dates become text. */
final class Sheets {
  /** How many of a sheet's first rows {@link #choose} wants counted. */
  static final int PROBED_ROWS = 50;

  private Sheets() {}

  /**
   * The sheet that the user named, else the first that is at least a quarter as full as the
   * fullest, which passes over a sheet of notes.
   *
   * @param cells the number of filled cells in a sheet's first rows
   */
  static int choose(
      String file, List<String> names, @Nullable String chosen, IntToLongFunction cells) {
    if (chosen != null) {
      int index = ColumnNames.indexOf(names, chosen);
      if (index < 0) {
        throw new InputFault(
            file,
            null,
            "There is no sheet " + Cells.quote(chosen) + ".",
            "Name one of: " + ColumnNames.list(names) + ".");
      }
      return index;
    }
    List<Long> counts = new ArrayList<>();
    for (int i = 0; i < names.size() && names.size() > 1; i++) {
      counts.add(cells.applyAsLong(i));
    }
    long most = counts.stream().reduce(0L, Math::max);
    int index = 0;
    while (index < counts.size() && 4 * counts.get(index) < most) {
      index++;
    }
    return index;
  }

  static List<String> notices(String file, List<String> names, @Nullable String chosen, int read) {
    return chosen != null || names.size() == 1
        ? List.of()
        : List.of(
            "%s: Of its %d sheets, %s was read. To read another, set the file's sheet."
                .formatted(file, names.size(), Cells.quote(names.get(read))));
  }

  static String text(LocalDateTime time) {
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }
}
