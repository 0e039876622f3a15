package org.rangecast.model.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a file as they stand, titles and empty rows included, of any width. */
interface RawRows extends Closeable {
  @Nullable Row next() throws IOException;

  default List<String> notices() {
    return List.of();
  }

  /** The decimal mark that the format makes likely, where the numbers themselves leave it open. */
  default DecimalMark likelyMark() {
    return DecimalMark.UNKNOWN;
  }
}
