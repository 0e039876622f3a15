package org.rangecast.ingest.records;

import java.util.List;
import java.util.Map;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.ColumnNames;

/**
 * A file's {@code where}: each named column must hold one of its values, as text or as a number.
 */
public record RowFilter(List<Condition> conditions) {
  /** The values that one column may hold. */
  public record Condition(int column, List<String> values) {
    boolean holds(String[] cells) {
      String cell = cells[column];
      return values.stream()
          .anyMatch(
              value -> value.equalsIgnoreCase(cell) || Cells.number(value) == Cells.number(cell));
    }
  }

  static RowFilter of(String file, List<String> columns, Map<String, List<String>> where) {
    return new RowFilter(
        where.entrySet().stream()
            .map(e -> new Condition(ColumnNames.require(file, columns, e.getKey()), e.getValue()))
            .toList());
  }

  boolean accepts(String[] cells) {
    return conditions.isEmpty() || conditions.stream().allMatch(each -> each.holds(cells));
  }
}
