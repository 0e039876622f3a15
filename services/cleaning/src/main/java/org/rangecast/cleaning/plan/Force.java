package org.rangecast.cleaning.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.table.ColumnNames;

/** The single records that stay or go whatever their flags, by identifier or by row number. */
public record Force(
    List<String> keep, List<String> remove, List<Integer> keepRows, List<Integer> removeRows) {
  public Force {
    Set<Object> removed = new HashSet<>(remove);
    removed.addAll(removeRows);
    Stream.concat(keep.stream(), keepRows.stream())
        .filter(removed::contains)
        .findFirst()
        .ifPresent(
            both -> {
              throw new IllegalArgumentException(
                  "The record " + both + " is to be both kept and removed.");
            });
  }

  /** The records that the user wants kept. */
  public BitSet kept(Records records) {
    return named(records, keep, keepRows);
  }

  /** The records that the user wants removed. */
  public BitSet removed(Records records) {
    return named(records, remove, removeRows);
  }

  public boolean namesAny() {
    return !(keep.isEmpty() && remove.isEmpty() && keepRows.isEmpty() && removeRows.isEmpty());
  }

  /** A warning, if some identifiers or row numbers name none of all a study's records. */
  public List<String> warnings(Records all) {
    Set<String> ids =
        keep.isEmpty() && remove.isEmpty() ? Set.of() : new HashSet<>(Arrays.asList(idsOf(all)));
    int[] rows = all.rows();
    List<String> unmatched =
        Stream.concat(
                Stream.concat(keep.stream(), remove.stream()).filter(id -> !ids.contains(id)),
                Stream.concat(keepRows.stream(), removeRows.stream())
                    .filter(row -> Arrays.binarySearch(rows, row) < 0)
                    .map(row -> "row " + row))
            .toList();
    return unmatched.isEmpty()
        ? List.of()
        : List.of(
            "cleaning.force names records that do not exist: " + ColumnNames.list(unmatched) + ".");
  }

  private static BitSet named(Records records, List<String> ids, List<Integer> rowNumbers) {
    var named = new BitSet();
    int[] rows = records.rows();
    rowNumbers.stream()
        .map(row -> Arrays.binarySearch(rows, row))
        .filter(i -> i >= 0)
        .forEach(named::set);
    if (!ids.isEmpty()) {
      Set<String> wanted = Set.copyOf(ids);
      String[] own = idsOf(records);
      for (int i = 0; i < own.length; i++) {
        named.set(i, named.get(i) || wanted.contains(own[i]));
      }
    }
    return named;
  }

  private static String[] idsOf(Records records) {
    int column = records.layout().indexOf(Term.ID);
    if (column < 0) {
      throw new InputFault(
          "cleaning.force lists identifiers, but the records have no column of them.",
          "Name it with the file's columns: {id: …}, or use keep_rows and remove_rows.");
    }
    return records.texts(column);
  }
}
