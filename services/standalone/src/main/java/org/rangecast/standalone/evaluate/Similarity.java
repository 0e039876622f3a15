package org.rangecast.standalone.evaluate;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rangecast.metrics.SortedValues;
import org.rangecast.metrics.extrapolation.Mess;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.occurrence.ColumnAliases;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.ColumnNames;
import org.rangecast.model.table.Table;
import org.rangecast.model.table.TableReader;

/**
 * The {@link Mess} of a table's rows against a reference table.
 *
 * @param byVariable each variable's similarity in each row
 * @param besidePredictions whether the table also has a column of predictions to score
 */
record Similarity(
    List<String> variables,
    double[][] byVariable,
    Mess.Surface surface,
    boolean besidePredictions) {

  /**
   * The rows that have every variable, in a few numbers.
   *
   * @param outside how many lie outside the reference's range
   */
  record Summary(
      long rows, long outside, double least, double median, List<OfVariable> variables) {}

  /**
   * In how many rows a variable is outside the reference's range, and in how many least similar.
   */
  record OfVariable(String variable, long outside, long mostDissimilar) {}

  static Similarity of(
      Path file,
      Path referenceFile,
      List<String> chosen,
      InputOptions options,
      List<String> notes) {
    Table table = TableReader.read(file, file.toString());
    Table reference = TableReader.read(referenceFile, referenceFile.toString());
    List<String> names = chosen.isEmpty() ? shared(table, reference, options) : chosen;
    if (chosen.isEmpty()) {
      notes.add("MESS uses " + String.join(", ", names) + ". Choose others with --variables.");
    }
    var mess =
        new Mess(names.stream().map(name -> known(reference, name)).toArray(double[][]::new));
    double[][] values =
        names.stream().map(name -> table.numbers(table.require(name))).toArray(double[][]::new);
    double[][] byVariable = new double[values.length][];
    Arrays.setAll(
        byVariable, j -> Arrays.stream(values[j]).map(v -> mess.similarity(j, v)).toArray());
    return new Similarity(
        names, byVariable, mess.surface(values), table.indexOf(options.predicted) >= 0);
  }

  Summary summary() {
    double[] totals = SortedValues.of(surface.total());
    return new Summary(
        totals.length,
        SortedValues.below(totals, 0),
        SortedValues.quantile(totals, 0),
        SortedValues.quantile(totals, 0.5),
        IntStream.range(0, variables.size())
            .mapToObj(
                j ->
                    new OfVariable(
                        variables.get(j),
                        Arrays.stream(byVariable[j]).filter(v -> v < 0).count(),
                        Arrays.stream(surface.mostDissimilar()).filter(v -> v == j).count()))
            .toList());
  }

  private static double[] known(Table reference, String name) {
    double[] values = SortedValues.of(reference.numbers(reference.require(name)));
    if (values.length == 0) {
      throw new InputFault(
          reference.source(), "column " + name, "It has no value.", "Leave it out.");
    }
    return values;
  }

  /** The numeric columns of both tables that are not coordinates, ids, responses or predictions. */
  private static List<String> shared(Table table, Table reference, InputOptions options) {
    List<String> others = List.of(options.observedColumn(), options.predicted, "id", "row", "fold");
    List<String> names =
        table.columns().stream()
            .filter(
                name -> ColumnNames.indexOf(others, name) < 0 && !ColumnAliases.isResponse(name))
            .filter(name -> ColumnAliases.find(List.of(name), Term.X) < 0)
            .filter(name -> ColumnAliases.find(List.of(name), Term.Y) < 0)
            .filter(name -> numeric(table, name) && numeric(reference, name))
            .toList();
    if (names.isEmpty()) {
      throw new InputFault(
          reference.source(),
          "header",
          "It shares no numeric variable with " + table.source() + ".",
          "Give the variables the same names in both tables.");
    }
    return names;
  }

  private static boolean numeric(Table table, String name) {
    int column = table.indexOf(name);
    return column >= 0 && table.texts(column).stream().anyMatch(Cells::isNumber);
  }
}
