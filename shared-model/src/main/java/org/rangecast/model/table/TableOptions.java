package org.rangecast.model.table;

import org.jspecify.annotations.Nullable;

/**
 * What the user says about how a table is written. Whatever is null is detected.
 *
 * @param encoding a character set's name, such as {@code windows-1250}
 * @param separator the character between cells
 * @param decimal the decimal mark, a point or a comma
 * @param sheet the sheet of a workbook, or the file within an archive
 */
public record TableOptions(
    @Nullable String encoding,
    @Nullable String separator,
    @Nullable String decimal,
    @Nullable String sheet) {
  public static final TableOptions DETECT = new TableOptions(null, null, null, null);
}
