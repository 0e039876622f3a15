package org.rangecast.ingest.feeds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangecast.ingest.records.SpeciesNames;
import org.rangecast.model.feed.FedRecord;
import org.rangecast.model.feed.HeldRecord;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.occurrence.RecordLayout;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.table.ColumnNames;

/** The columns of a study's files, followed by those that only its fed records have. */
final class FedLayout {
  private static final int MOST_NEW_COLUMNS = 500;
  private static final Map<String, Term> TERMS =
      Stream.of(Term.values())
          .filter(term -> term != Term.ID && term != Term.SPECIES)
          .collect(Collectors.toMap(Term::darwinCore, term -> term));

  private final List<String> columns;
  private final Map<Term, Integer> terms = new EnumMap<>(Term.class);
  private final Map<String, Integer> positions = new HashMap<>();
  private final Crs crs;
  private final int mostColumns;
  private final int feedColumn;
  private boolean overflowed;

  FedLayout(RecordLayout files) {
    columns = new ArrayList<>(files.columns());
    terms.putAll(files.terms());
    crs = files.crs();
    mostColumns = columns.size() + MOST_NEW_COLUMNS;
    feedColumn = append("feed");
    positionOf(Term.X, Term.X.darwinCore());
    positionOf(Term.Y, Term.Y.darwinCore());
  }

  /** Makes room for a record's fields. */
  void admit(FedRecord record) {
    if (record.id() != null) {
      positionOf(Term.ID, "id");
    }
    if (!nameIn(record).isEmpty()) {
      positionOf(Term.SPECIES, FedRecord.SPECIES);
    }
    record.fields().keySet().stream()
        .filter(field -> !field.equals(nameField(record)))
        .forEach(field -> positions.computeIfAbsent(field, this::place));
  }

  private int place(String field) {
    Term term = TERMS.get(field);
    if (term != null) {
      return positionOf(term, field);
    }
    int known = ColumnNames.indexOf(columns, field);
    if (known >= 0 && known != feedColumn && !terms.containsValue(known)) {
      return known;
    }
    overflowed |= columns.size() >= mostColumns;
    return columns.size() >= mostColumns ? -1 : append(field);
  }

  private int positionOf(Term term, String name) {
    return terms.computeIfAbsent(term, any -> append(name));
  }

  private int append(String name) {
    columns.add(name);
    return columns.size() - 1;
  }

  RecordLayout layout() {
    return new RecordLayout(ColumnNames.unique(columns), terms, crs);
  }

  List<String> warnings() {
    return overflowed
        ? List.of(
            "The records from feeds have more than "
                + MOST_NEW_COLUMNS
                + " columns between them. The last were left out.")
        : List.of();
  }

  /** The cells of a record that was admitted. */
  String[] cells(HeldRecord held) {
    FedRecord record = held.record();
    String[] cells = widened(new String[0]);
    record
        .fields()
        .forEach(
            (field, value) ->
                set(
                    cells,
                    positions.getOrDefault(field, -1),
                    field.equals(nameField(record)) ? "" : value));
    set(cells, terms.getOrDefault(Term.SPECIES, -1), nameIn(record));
    set(cells, terms.getOrDefault(Term.ID, -1), Objects.toString(record.id(), ""));
    cells[feedColumn] = held.feed();
    return cells;
  }

  private static void set(String[] cells, int position, String value) {
    if (position >= 0 && !value.isEmpty()) {
      cells[position] = value;
    }
  }

  /** The cells of a row of the files. */
  String[] widened(String[] cells) {
    String[] wide = Arrays.copyOf(cells, columns.size());
    Arrays.fill(wide, cells.length, wide.length, "");
    return wide;
  }

  /** Whether two rows say the same, their ids and sources aside. */
  boolean alike(String[] one, String[] other) {
    return IntStream.range(0, columns.size())
        .filter(
            j ->
                j != feedColumn
                    && j != terms.getOrDefault(Term.ID, -1)
                    && j != terms.getOrDefault(Term.SPECIES, -1)
                    && !columns.get(j).equals("source_file"))
        .allMatch(j -> FedRecord.plainValue(one[j]).equals(FedRecord.plainValue(other[j])));
  }

  /** The species that a record names, without its authors; empty if it names none. */
  static String speciesOf(FedRecord record) {
    return nameField(record).equals(FedRecord.SPECIES)
        ? SpeciesNames.tidy(nameIn(record))
        : SpeciesNames.withoutAuthors(nameIn(record));
  }

  private static String nameIn(FedRecord record) {
    return record.fields().getOrDefault(nameField(record), "");
  }

  private static String nameField(FedRecord record) {
    return record.fields().containsKey(FedRecord.SPECIES)
        ? FedRecord.SPECIES
        : Term.SPECIES.darwinCore();
  }
}
