package org.rangecast.standalone.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.crs.Transform;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.table.Table;
import org.rangecast.model.table.TableReader;

/**
 * The samples that a run's models were fitted to, read back from its {@code partition} folder.
 *
 * @param crs of their coordinates, if the run knew it
 */
record TrainingTable(Samples samples, @Nullable Crs crs) {
  static final Samples NONE =
      new Samples(
          List.of(),
          new double[0],
          new double[0],
          new Predictors(List.of(), new double[0][]),
          null,
          List.of());

  record Summary(@Nullable Crs crs) {}

  /** The table in a species' folder, or null if it has none. */
  static @Nullable TrainingTable read(Path species, List<Variable> variables) {
    Path file = species.resolve("partition/samples.csv");
    if (!Files.isRegularFile(file) || variables.stream().anyMatch(v -> !v.labels().isEmpty())) {
      return null;
    }
    Table table = TableReader.read(file, file.toString());
    double[][] columns =
        variables.stream().map(v -> column(table, v.name())).toArray(double[][]::new);
    var samples =
        new Samples(
            kinds(table),
            table.numbers(table.require("x")),
            table.numbers(table.require("y")),
            new Predictors(variables, columns),
            null,
            List.of());
    Path summary = file.resolveSibling("summary.json");
    return new TrainingTable(
        samples,
        Files.exists(summary)
            ? StoredModels.parse(summary, json -> Json.parse(json, Summary.class)).crs()
            : null);
  }

  /** The samples with their coordinates in another system. */
  Samples samplesIn(Crs target) {
    double[] x = samples.x().clone();
    double[] y = samples.y().clone();
    Transform.between(crs == null ? target : crs, target).apply(x, y);
    return new Samples(samples.kinds(), x, y, samples.predictors(), null, List.of());
  }

  private static double[] column(Table table, String name) {
    int renamed = table.columns().indexOf("input_" + name);
    boolean taken = renamed >= 0 && name.matches("x|y|kind|weight|fold(_\\d+)?");
    int column = taken ? renamed : table.require(name);
    double[] values = table.numbers(column);
    for (int row = 0; row < values.length; row++) {
      if (!Double.isFinite(values[row])) {
        throw table.fault(
            row, column, "A sample lacks a value.", "Restore the file that the run wrote.");
      }
    }
    return values;
  }

  private static List<SampleKind> kinds(Table table) {
    int column = table.require("kind");
    List<SampleKind> kinds = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      try {
        kinds.add(SampleKind.valueOf(table.text(row, column).toUpperCase(Locale.ROOT)));
      } catch (IllegalArgumentException e) {
        throw table.fault(
            row,
            column,
            "This is not presence, absence or background.",
            "Restore the file that the run wrote.");
      }
    }
    return kinds;
  }
}
