package org.rangecast.ingest.records;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.occurrence.RecordLayout;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.table.ColumnNames;

/**
 * The columns of several sources as one table. Sources that are laid out alike keep their own
 * names; otherwise each recognised column takes its Darwin Core name, so that they line up.
 *
 * @param positions for each source, where each of its columns goes
 * @param sourceColumn the column that names a record's source, or -1 if there is only one
 */
record MergedColumns(RecordLayout layout, List<int[]> positions, int sourceColumn) {

  static MergedColumns of(List<SourcePlan> plans) {
    boolean alike = plans.stream().map(SourcePlan::mapping).distinct().count() == 1;
    Map<String, Integer> merged = new LinkedHashMap<>();
    Map<Term, Integer> terms = new EnumMap<>(Term.class);
    List<int[]> positions = new ArrayList<>();
    for (SourcePlan plan : plans) {
      ColumnMapping mapping = plan.mapping();
      int[] position =
          (alike ? mapping.columns() : darwinCoreNames(mapping))
              .stream()
                  .mapToInt(name -> merged.computeIfAbsent(name, key -> merged.size()))
                  .toArray();
      mapping.terms().forEach((term, column) -> terms.put(term, position[column]));
      positions.add(position);
    }
    List<String> columns = new ArrayList<>(merged.keySet());
    if (plans.size() > 1) {
      columns.add(RecordLayout.SOURCE_COLUMN);
    }
    List<Crs> systems = plans.stream().map(SourcePlan::crs).distinct().toList();
    return new MergedColumns(
        new RecordLayout(
            ColumnNames.unique(columns), terms, systems.size() == 1 ? systems.get(0) : Crs.WGS84),
        positions,
        plans.size() > 1 ? columns.size() - 1 : -1);
  }

  /** A column that bears a term's name without holding the term makes way for the one that does. */
  private static List<String> darwinCoreNames(ColumnMapping mapping) {
    List<String> names = new ArrayList<>(mapping.columns());
    for (Term term : Term.values()) {
      names.replaceAll(name -> name.equals(term.darwinCore()) ? "input_" + name : name);
    }
    mapping.terms().forEach((term, column) -> names.set(column, term.darwinCore()));
    return ColumnNames.unique(names);
  }
}
