package org.rangecast.model.feed;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.occurrence.ColumnAliases;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.ColumnNames;

/** Turns rows with the same columns into records. */
public final class BatchColumns {
  /** The column that marks a withdrawal. */
  public static final String WITHDRAWN = "withdrawn";

  static final int MOST_COLUMNS = 500;
  private static final int LONGEST_ID = 1000;

  private final List<String> columns;
  private final List<String> names;
  private final Map<Term, Integer> terms = new EnumMap<>(Term.class);
  private final int withdrawn;

  /** {@code chosen} is the study's own column for a term, by the term's key, where it has one. */
  public BatchColumns(List<String> columns, Map<String, String> chosen) {
    this.columns = columns;
    withdrawn = ColumnNames.indexOf(columns, WITHDRAWN);
    for (Term term : Term.values()) {
      String own = chosen.get(term.key());
      claim(term, own == null ? -1 : ColumnNames.indexOf(columns, own));
    }
    names = new ArrayList<>(columns);
    for (Term term : Term.values()) {
      claim(term, ColumnAliases.find(columns, term));
      claim(term, columns.indexOf(term.darwinCore()));
      if (term != Term.ID && term != Term.SPECIES) {
        names.replaceAll(name -> name.equals(term.darwinCore()) ? "input_" + name : name);
      }
    }
    terms.forEach((term, index) -> names.set(index, nameOf(term, columns.get(index))));
  }

  private void claim(Term term, int index) {
    if (index >= 0 && !terms.containsValue(index)) {
      terms.putIfAbsent(term, index);
    }
  }

  private static String nameOf(Term term, String column) {
    return term == Term.SPECIES && !ColumnNames.fold(column).endsWith("name")
        ? FedRecord.SPECIES
        : term.darwinCore();
  }

  /**
   * The record in a row. A value that is merely doubtful is left for cleaning to flag.
   *
   * @throws InputFault at {@code place}, if the row is no record
   */
  public FedRecord record(String[] cells, String source, String place) {
    int idColumn = terms.getOrDefault(Term.ID, -1);
    String id =
        idColumn < 0 || Cells.missing(cells[idColumn])
            ? null
            : FedRecord.idIn(columns.get(idColumn), cells[idColumn]);
    if (columns.size() > MOST_COLUMNS || (id != null && id.length() > LONGEST_ID)) {
      throw new InputFault(
          source,
          place,
          "A record may have at most %d columns, and an id of %d characters."
              .formatted(MOST_COLUMNS, LONGEST_ID),
          "Send less of each record.");
    }
    boolean gone = withdrawn >= 0 && isTrue(cells[withdrawn], source, place);
    if (gone && id != null) {
      return new FedRecord(id, true, Map.of());
    }
    if (!terms.containsKey(Term.X) || !terms.containsKey(Term.Y)) {
      throw new InputFault(
          source,
          place,
          "No column of %s was recognised among: %s."
              .formatted(
                  terms.containsKey(Term.X) ? "latitudes" : "longitudes",
                  ColumnNames.list(columns)),
          "Call them longitude and latitude. A correction holds the whole record; a withdrawal needs only its id and 'withdrawn'.");
    }
    var fields = new HashMap<String, String>();
    for (int j = 0; j < cells.length; j++) {
      if (j != idColumn && j != withdrawn && !cells[j].isEmpty()) {
        fields.put(names.get(j), cells[j]);
      }
    }
    return new FedRecord(id, gone, fields);
  }

  private static boolean isTrue(String cell, String source, String place) {
    return switch (Cells.missing(cell) ? "false" : cell.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0" -> false;
      default ->
          throw new InputFault(
              source,
              place,
              Cells.quote(cell) + " in the column withdrawn is neither true nor false.",
              "Write true, false or nothing.");
    };
  }
}
