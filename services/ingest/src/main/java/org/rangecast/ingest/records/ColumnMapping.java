package org.rangecast.ingest.records;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.rangecast.geo.vector.PointRows;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.occurrence.ColumnAliases;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.table.ColumnNames;

/** Which column of a file holds which term. */
public record ColumnMapping(List<String> columns, Map<Term, Integer> terms) {

  /**
   * The user's choices, and the recognised names for the other terms.
   *
   * @param chosen the user's column for a term, by the term's key
   * @param projected whether the coordinates are known not to be degrees
   */
  public static ColumnMapping of(
      String file, List<String> columns, Map<String, String> chosen, boolean projected) {
    Map<Term, Integer> terms = new EnumMap<>(Term.class);
    for (Term term : Term.values()) {
      String column = chosen.get(term.key());
      if (column != null) {
        terms.put(term, ColumnNames.require(file, columns, column));
      }
    }
    for (Term term : Term.values()) {
      int index = recognise(columns, term, projected);
      if (index >= 0 && !terms.containsValue(index)) {
        terms.putIfAbsent(term, index);
      }
    }
    return new ColumnMapping(columns, terms);
  }

  /** The position of a term's column, or -1. */
  public int indexOf(Term term) {
    return terms.getOrDefault(term, -1);
  }

  /** A row's text for a term; empty if no column holds it. */
  public String cell(String[] cells, Term term) {
    int index = indexOf(term);
    return index < 0 ? "" : cells[index];
  }

  public boolean hasCoordinates() {
    return terms.containsKey(Term.X) && terms.containsKey(Term.Y);
  }

  /** Refuses a file without coordinates; {@code keys} shows how the study names their columns. */
  public void requireCoordinates(String file, String keys) {
    if (!hasCoordinates()) {
      throw new InputFault(
          file,
          "header",
          "No column of %s was recognised among: %s."
              .formatted(
                  terms.containsKey(Term.X) ? "latitudes" : "longitudes",
                  ColumnNames.list(columns)),
          "Call the columns longitude and latitude, or name them in the study with " + keys + ".");
    }
  }

  /** The species' name in a cell. A column called species is taken at its word. */
  public String speciesIn(String cell) {
    return ColumnNames.fold(columns.get(indexOf(Term.SPECIES))).endsWith("name")
        ? SpeciesNames.withoutAuthors(cell)
        : SpeciesNames.tidy(cell);
  }

  private static int recognise(List<String> columns, Term term, boolean projected) {
    if (term != Term.X && term != Term.Y) {
      return ColumnAliases.find(columns, term);
    }
    int geometry = columns.indexOf(term == Term.X ? PointRows.X : PointRows.Y);
    if (geometry >= 0) {
      return geometry;
    }
    return projected
        ? ColumnAliases.findProjected(columns, term)
        : ColumnAliases.find(columns, term);
  }
}
