package org.rangecast.model.table;

import org.jspecify.annotations.Nullable;

/**
 * One row of a table.
 *
 * @param line the line of the file on which it starts, or the row of the sheet, from 1
 * @param defect why its cells cannot be trusted to stand under their headers, if they cannot
 */
public record Row(long line, String[] cells, @Nullable String defect) {
  public Row(long line, String[] cells) {
    this(line, cells, null);
  }
}
