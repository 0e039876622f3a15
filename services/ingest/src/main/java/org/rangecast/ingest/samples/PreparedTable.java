package org.rangecast.ingest.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.ingest.records.IngestedSpecies;
import org.rangecast.ingest.records.TargetGroups;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.occurrence.ColumnAliases;
import org.rangecast.model.sample.Observations;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.Study;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.Table;

/** A study's prepared table and its background table, read and checked. */
public final class PreparedTable {
  private final SampleSettings settings;
  private final List<String> warnings = new ArrayList<>();
  private final List<Variable> variables;
  private final List<String> species;
  private final double[] response;
  private final SampleRows samples;
  private final @Nullable SampleRows background;

  /** Reads at most {@code mostRows} rows of each table. */
  public PreparedTable(Study study, LocalFiles files, LayerNames layers, int mostRows) {
    settings = study.section("/samples", SampleSettings.class);
    var own =
        PlaceTable.read(
            study.fileOf(settings.file()), files, settings, settings.species(), mostRows);
    String backgroundFile = settings.background();
    PlaceTable shared =
        backgroundFile == null
            ? null
            : PlaceTable.read(study.fileOf(backgroundFile), files, settings, null, mostRows);
    warnings.addAll(own.notices());
    warnings.addAll(shared == null ? List.of() : shared.notices());
    Stream.of(settings.group(), settings.fold(), settings.weight())
        .forEach(column -> requireIfNamed(own.table(), column));
    variables = PredictorColumns.choose(settings, own, shared, layers, warnings);
    variables.forEach(variable -> own.table().require(variable.name()));
    species = own.species(study.name());
    response = responseOf(own, settings.response());
    List<String> folds =
        foldNames(Stream.concat(Stream.of(own), Stream.ofNullable(shared)), settings.fold());
    samples = rowsOf(own, settings, variables, layers, folds);
    background = shared == null ? null : rowsOf(shared, settings, variables, layers, folds);
  }

  /** The predictors that the table holds itself. */
  public List<Variable> variables() {
    return variables;
  }

  /**
   * Stores each species' rows in the table's order. A row of zeros that names no species belongs to
   * every species.
   */
  public IngestedSpecies store(Artifacts artifacts, TargetGroups.Pooling pooling) {
    Table table = samples.places().table();
    Map<String, List<Integer>> rowsOfSpecies = new TreeMap<>();
    List<Integer> common = new ArrayList<>();
    var groups = new TargetGroups<Integer>(settings.group() != null, pooling);
    String pool = pooling == TargetGroups.Pooling.NEVER ? "" : "all";
    int groupColumn = settings.group() == null ? -1 : table.require(settings.group());
    for (int row = 0; row < table.rows(); row++) {
      String name = species.get(row);
      if (name.isEmpty() && response[row] == 1) {
        throw new InputFault(
            table.source(),
            "line " + table.line(row),
            "A presence names no species.",
            "Name it, or remove the row.");
      }
      (name.isEmpty() ? common : rowsOfSpecies.computeIfAbsent(name, key -> new ArrayList<>()))
          .add(row);
      String group = groupColumn >= 0 ? table.text(row, groupColumn) : pool;
      if (response[row] == 1 && !Cells.missing(group)) {
        groups.add(name, group, placeOf(row), row);
      }
    }
    if (rowsOfSpecies.isEmpty()) {
      throw new InputFault(
          table.source(),
          null,
          "No row names a species.",
          "Fill in the column of species, or remove it.");
    }
    List<IngestedSpecies.Entry> entries = new ArrayList<>();
    rowsOfSpecies.forEach(
        (name, own) -> {
          int[] rows =
              Stream.concat(own.stream(), common.stream()).mapToInt(row -> row).sorted().toArray();
          Observations taken =
              samples.take(
                  "samples",
                  rows,
                  row -> response[row] == 1 ? SampleKind.PRESENCE : settings.zeros());
          entries.add(
              new IngestedSpecies.Entry(
                  name,
                  rows.length,
                  artifacts.putJson(taken),
                  groups.of(name, places -> artifacts.putJson(targetGroup(places)))));
        });
    return new IngestedSpecies(entries, null, storeBackground(artifacts), warnings);
  }

  private @Nullable ArtifactRef storeBackground(Artifacts artifacts) {
    if (background == null) {
      return null;
    }
    int[] rows = IntStream.range(0, background.places().table().rows()).toArray();
    return artifacts.putJson(background.take("background", rows, row -> SampleKind.BACKGROUND));
  }

  private Observations targetGroup(List<Integer> rows) {
    return new SampleRows(samples.places(), samples.crs(), samples.predictors(), null, null)
        .take(
            "target group",
            rows.stream().mapToInt(row -> row).toArray(),
            row -> SampleKind.BACKGROUND);
  }

  /** A row's coordinates, or without any its predictors' values. */
  private List<Double> placeOf(int row) {
    Predictors predictors = samples.predictors();
    double x = samples.places().x()[row];
    return Double.isNaN(x) && predictors != null
        ? Arrays.stream(predictors.columns()).map(column -> column[row]).toList()
        : List.of(x, samples.places().y()[row]);
  }

  private static void requireIfNamed(Table table, @Nullable String column) {
    if (column != null) {
      table.require(column);
    }
  }

  private static double[] responseOf(PlaceTable places, @Nullable String name) {
    Table table = places.table();
    if (name == null) {
      for (String column : table.columns()) {
        if (ColumnAliases.isResponse(column) && table.texts(table.require(column)).contains("0")) {
          throw new InputFault(
              table.source(),
              "column " + column,
              "The column looks like a response, but the study names none, so its zeros would count as presences.",
              "Add response: " + column + " to samples, or rename the column.");
        }
      }
      return IntStream.range(0, table.rows()).mapToDouble(row -> 1).toArray();
    }
    int column = table.require(name);
    double[] response = places.response(column);
    for (int row = 0; row < response.length; row++) {
      if (Double.isNaN(response[row])) {
        throw table.fault(
            row, column, "The response is missing.", "Write 1 or 0, or remove the row.");
      }
    }
    return response;
  }

  /** The folds of all tables in order: numbers by value, then names. */
  private static List<String> foldNames(Stream<PlaceTable> tables, @Nullable String column) {
    return tables
        .map(PlaceTable::table)
        .filter(table -> column != null && table.indexOf(column) >= 0)
        .flatMap(table -> table.texts(table.require(String.valueOf(column))).stream())
        .map(PreparedTable::foldName)
        .filter(text -> !Cells.missing(text) && Cells.number(text) != 0)
        .distinct()
        .sorted(Comparator.comparingDouble(Cells::number).thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  private static String foldName(String cell) {
    return Cells.isNumber(cell) ? String.valueOf(Cells.number(cell)) : cell;
  }

  private static SampleRows rowsOf(
      PlaceTable places,
      SampleSettings settings,
      List<Variable> variables,
      LayerNames layers,
      List<String> folds) {
    Table table = places.table();
    int fold = settings.fold() == null ? -1 : table.indexOf(settings.fold());
    int weight = settings.weight() == null ? -1 : table.indexOf(settings.weight());
    return new SampleRows(
        places,
        places.crs(),
        SampleRows.predictorsOf(places, variables, layers),
        fold < 0
            ? null
            : table.texts(fold).stream()
                .mapToInt(cell -> folds.indexOf(foldName(cell)) + 1)
                .toArray(),
        weight < 0 ? null : weights(table, weight));
  }

  private static double[] weights(Table table, int column) {
    double[] weights = table.numbers(column);
    for (int row = 0; row < weights.length; row++) {
      if (Double.isNaN(weights[row]) || weights[row] <= 0) {
        throw table.fault(
            row, column, "The weight is not above 0.", "Give a weight, or remove the row.");
      }
    }
    return weights;
  }
}
