package org.rangecast.model.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that is read one row at a time. Faults in the file are thrown as {@code InputFault}. */
public interface TableRows extends AutoCloseable {
  /** The names of the columns, all different and none empty. */
  List<String> columns();

  /**
   * The next row that is not empty, or null after the last. It has one trimmed cell for each
   * column, and its numbers have decimal points.
   */
  @Nullable Row next();

  /** What was assumed in reading the rows so far, and which the user should know. */
  default List<String> notices() {
    return List.of();
  }

  @Override
  void close();
}
