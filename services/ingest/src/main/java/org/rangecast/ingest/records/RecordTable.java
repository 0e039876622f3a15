package org.rangecast.ingest.records;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.occurrence.Occurrence;
import org.rangecast.model.occurrence.RecordLayout;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.table.CsvOutput;
import org.rangecast.model.table.Row;
import org.rangecast.model.table.TableRows;

/** The records of several sources as one table, which is streamed and never held in memory. */
public final class RecordTable implements RecordStream {
  /** Takes the records in their order. */
  @FunctionalInterface
  public interface Sink {
    void accept(Occurrence record) throws IOException;
  }

  private static final int MOST_ROWS = 50_000_000;

  private final List<SourcePlan> plans;
  private final MergedColumns merged;
  private final String defaultSpecies;

  /**
   * Reads the first rows of each source, and so finds most faults.
   *
   * @param defaultSpecies the name for the records of a source that has no column of names
   * @param layersCrs the system of the study's layers, asked for only if coordinates are not
   *     degrees
   */
  public RecordTable(
      List<RecordSource> sources, String defaultSpecies, Supplier<Optional<Crs>> layersCrs) {
    plans = sources.stream().map(source -> SourcePlan.of(source, layersCrs)).toList();
    merged = MergedColumns.of(plans);
    this.defaultSpecies = defaultSpecies;
  }

  @Override
  public RecordLayout layout() {
    return merged.layout();
  }

  /** Passes on every record, numbered from 1 through all sources, and returns the warnings. */
  @Override
  public List<String> read(Sink sink) throws IOException {
    List<String> warnings = new ArrayList<>();
    int number = 0;
    int taken = 0;
    for (int i = 0; i < plans.size(); i++) {
      SourcePlan plan = plans.get(i);
      var interpreter = new RowInterpreter(plan, merged, merged.positions().get(i), defaultSpecies);
      int before = taken;
      try (TableRows rows = plan.source().rows().get()) {
        for (Row row = rows.next(); row != null; row = rows.next()) {
          if (++number > MOST_ROWS) {
            throw new InputFault(
                plan.source().name(),
                "line " + row.line(),
                "The study has more than the limit of " + MOST_ROWS + " records.",
                "Divide the species between several studies.");
          } else if (plan.filter().accepts(row.cells()) || row.defect() != null) {
            sink.accept(interpreter.interpret(number, row));
            taken++;
          }
        }
        warnings.addAll(rows.notices());
      }
      warnings.addAll(warningsOf(plan, taken - before));
      Optional.ofNullable(interpreter.yearWarning()).ifPresent(warnings::add);
    }
    if (taken == 0) {
      throw new InputFault(
          plans.get(0).source().name(),
          null,
          number == 0
              ? "It has a header but no records."
              : "No row has the values that where asks for.",
          number == 0 ? "Give a file with records." : "Correct or remove that setting.");
    }
    return warnings;
  }

  /** Writes which column of which source was taken for which term. */
  @Override
  public void writeColumns(OutputStream out) throws IOException {
    try (var csv = new CsvOutput(out, List.of("file", "column", "meaning", "darwin_core"))) {
      for (SourcePlan plan : plans) {
        ColumnMapping mapping = plan.mapping();
        mapping
            .terms()
            .forEach(
                (term, index) ->
                    csv.row(
                        plan.source().name(),
                        mapping.columns().get(index),
                        term,
                        term.darwinCore()));
      }
    }
  }

  private List<String> warningsOf(SourcePlan plan, int records) {
    List<String> warnings = new ArrayList<>(plan.warnings());
    String name = plan.source().name();
    if (records == 0) {
      warnings.add(name + ": It gave no records.");
    } else if (plan.mapping().indexOf(Term.SPECIES) < 0
        && plan.source().settings().species() == null) {
      warnings.add(
          "%s: No column of species was recognised, so its records are called %s. Set the file's species, or columns: {species: …}."
              .formatted(name, defaultSpecies));
    }
    return warnings;
  }
}
