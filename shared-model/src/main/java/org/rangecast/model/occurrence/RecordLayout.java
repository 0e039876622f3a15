package org.rangecast.model.occurrence;

import java.util.List;
import java.util.Map;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.table.ColumnNames;

/**
 * The columns that all records of a study share.
 *
 * @param terms the position of the column that holds each term
 * @param crs the system in which all the records were given, or WGS 84 if they differ
 */
public record RecordLayout(List<String> columns, Map<Term, Integer> terms, Crs crs) {
  /** The column that is added to name each record's file, where there are several. */
  public static final String SOURCE_COLUMN = "source_file";

  /** The position of a term's column, or -1. */
  public int indexOf(Term term) {
    return terms.getOrDefault(term, -1);
  }

  /** The position of the column with this name, or that holds the term of this name; or -1. */
  public int indexOf(String name) {
    int index = ColumnNames.indexOf(columns, name);
    for (Term term : Term.values()) {
      if (index < 0 && (term.darwinCore().equalsIgnoreCase(name) || term.key().equals(name))) {
        index = indexOf(term);
      }
    }
    return index;
  }
}
