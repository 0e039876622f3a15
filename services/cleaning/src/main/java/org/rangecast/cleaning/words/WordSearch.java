package org.rangecast.cleaning.words;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.table.Cells;

/** Flags the records in whose text some patterns are found, and none of some others. */
record WordSearch(Patterns wanted, Patterns vetoes) {
  /** Adds to a finding the records whose cell in a column has a value that marks them. */
  static Finding orMarked(Finding finding, Records records, int column, Predicate<String> marks) {
    String[] cells = records.texts(column);
    BitSet flagged = records.where(i -> !Cells.missing(cells[i]) && marks.test(cells[i]));
    flagged.or(finding.flagged());
    return Finding.of(flagged);
  }

  /** Searches the named columns, or if there are none those that hold the terms. */
  Finding in(Records records, List<String> names, Term... terms) {
    int[] columns =
        names.isEmpty()
            ? Arrays.stream(terms).mapToInt(records.layout()::indexOf).filter(j -> j >= 0).toArray()
            : names.stream().mapToInt(records::column).toArray();
    if (columns.length == 0) {
      return Finding.notRun(
          "The records have no column "
              + Arrays.stream(terms).map(Term::darwinCore).collect(Collectors.joining(" or "))
              + ".");
    }
    var flagged = new BitSet();
    records.scan(
        columns,
        (i, record) -> {
          if (records.isValid(i)
              && wanted.foundIn(record.cells(), columns)
              && !vetoes.foundIn(record.cells(), columns)) {
            flagged.set(i);
          }
        });
    return Finding.of(flagged);
  }
}
