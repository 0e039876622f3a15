package org.rangecast.ingest.samples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.occurrence.ColumnAliases;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.ColumnNames;
import org.rangecast.model.table.Table;

/** Chooses the predictors of a prepared table, and reads their values from any table. */
final class PredictorColumns {
  /** Names of columns that number the rows. */
  private static final String INDEX = "row|id|fid|objectid|siteid|recordid|column1|unnamed0";

  private PredictorColumns() {}

  /** The variables that the tables hold themselves; none if the layers are to supply them. */
  static List<Variable> choose(
      SampleSettings settings,
      PlaceTable samples,
      @Nullable PlaceTable background,
      LayerNames layers,
      List<String> warnings) {
    Set<String> categorical = new HashSet<>();
    Stream.concat(settings.categorical().stream(), layers.categorical().stream())
        .forEach(name -> categorical.add(ColumnNames.fold(name)));
    List<String> names = settings.predictors();
    if (names == null && layers.exist()) {
      names = holds(samples.table(), layers.all()) ? layers.all() : List.of();
    } else if (names == null) {
      names =
          otherColumns(
              settings, samples, background == null ? samples : background, categorical, warnings);
    }
    if (names.isEmpty() && !layers.exist()) {
      throw new InputFault(
          samples.table().source(),
          "header",
          "The table has no predictors.",
          "Add columns of predictors, or add layers to the study.");
    }
    for (String name : settings.categorical()) {
      if (ColumnNames.indexOf(names.isEmpty() ? layers.categorical() : names, name) < 0) {
        throw new InputFault(
            samples.table().source(),
            null,
            Cells.quote(name) + " is listed as categorical, but is not a predictor in the table.",
            "Correct the name, or add it to the predictors.");
      }
    }
    List<Table> tables = new ArrayList<>(List.of(samples.table()));
    if (background != null && (!layers.exist() || holds(background.table(), names))) {
      tables.add(background.table());
    }
    return names.stream()
        .map(
            name ->
                categorical.contains(ColumnNames.fold(name))
                    ? category(name, tables)
                    : Variable.continuous(name))
        .toList();
  }

  static boolean holds(Table table, List<String> names) {
    return names.stream().allMatch(name -> table.indexOf(name) >= 0);
  }

  /** The variables' values. A category that only this table has gets the next free code. */
  static Predictors read(Table table, List<Variable> variables) {
    List<Variable> read = new ArrayList<>();
    double[][] columns = new double[variables.size()][];
    for (Variable variable : variables) {
      int column = table.require(variable.name());
      List<String> labels = new ArrayList<>(variable.labels());
      columns[read.size()] =
          labels.isEmpty() ? table.numbers(column) : codes(table.texts(column), labels);
      read.add(new Variable(variable.name(), variable.categorical(), List.copyOf(labels)));
    }
    return new Predictors(read, columns);
  }

  private static double[] codes(List<String> texts, List<String> labels) {
    Map<String, Integer> codes = new HashMap<>();
    labels.forEach(label -> codes.put(label, codes.size()));
    double[] values = new double[texts.size()];
    for (int row = 0; row < values.length; row++) {
      String text = texts.get(row);
      if (!Cells.missing(text) && codes.putIfAbsent(text, labels.size()) == null) {
        labels.add(text);
      }
      values[row] = Cells.missing(text) ? Double.NaN : codes.getOrDefault(text, 0);
    }
    return values;
  }

  private static Variable category(String name, List<Table> tables) {
    List<String> levels =
        tables.stream()
            .flatMap(table -> table.texts(table.require(name)).stream())
            .filter(text -> !Cells.missing(text))
            .distinct()
            .sorted()
            .toList();
    return new Variable(name, true, levels.stream().allMatch(Cells::isNumber) ? List.of() : levels);
  }

  private static List<String> otherColumns(
      SampleSettings settings,
      PlaceTable samples,
      PlaceTable from,
      Set<String> categorical,
      List<String> warnings) {
    Table table = from.table();
    Set<Integer> reserved = new HashSet<>();
    Stream.of(Term.X, Term.Y, Term.SPECIES)
        .forEach(term -> reserved.add(from.mapping().indexOf(term)));
    Stream.of(
            settings.response(),
            settings.species(),
            settings.group(),
            settings.fold(),
            settings.weight())
        .forEach(name -> reserved.add(name == null ? -1 : table.indexOf(name)));
    List<String> names = new ArrayList<>();
    List<String> left = new ArrayList<>();
    for (int j = 0; j < table.columns().size(); j++) {
      String name = table.columns().get(j);
      String folded = ColumnNames.fold(name);
      if (!reserved.contains(j) && !folded.matches(INDEX)) {
        boolean usable =
            samples.table().indexOf(name) >= 0
                && !ColumnAliases.isResponse(name)
                && !folded.equals("fold")
                && (categorical.contains(folded)
                    || table.texts(j).stream().anyMatch(Cells::isNumber));
        (usable ? names : left).add(name);
      }
    }
    if (!left.isEmpty()) {
      warnings.add(
          "%s: These columns were not taken as predictors: %s. To use one, list it under predictors, and under categorical if it holds text."
              .formatted(table.source(), ColumnNames.list(left)));
    }
    return names;
  }
}
