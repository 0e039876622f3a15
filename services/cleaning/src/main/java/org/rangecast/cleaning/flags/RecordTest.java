package org.rangecast.cleaning.flags;

import java.util.List;
import org.rangecast.cleaning.records.Records;

/**
 * A cleaning test. An implementation is a record whose components are the test's settings in the
 * study, and it is registered in {@code Flag}.
 */
public interface RecordTest {
  /** One sentence that says which records it flags, with its settings. */
  String explanation();

  /** Finds the doubtful ones among the valid records. */
  Finding run(Records records, Context context);

  /** The columns of the records that its settings name. */
  default List<String> columns() {
    return List.of();
  }

  /** Whether a species' flags depend on the records of other species. */
  default boolean needsWholeTable() {
    return false;
  }
}
