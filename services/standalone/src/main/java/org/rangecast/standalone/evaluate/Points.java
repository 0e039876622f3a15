package org.rangecast.standalone.evaluate;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.geo.crs.Transform;
import org.rangecast.geo.vector.PointRows;
import org.rangecast.ingest.records.ColumnMapping;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.occurrence.ColumnAliases;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.table.ColumnNames;
import org.rangecast.model.table.Row;
import org.rangecast.model.table.TableOptions;
import org.rangecast.model.table.TableRows;

/**
 * Observations at places, read from a table or a vector file.
 *
 * @param observed 1, 0 or NaN; all 1 if the file has no such column
 */
record Points(double[] x, double[] y, double[] observed) {
  /** Reads the points, and converts them to the map's coordinate system. */
  static Points read(Path file, InputOptions options, Crs map, List<String> notes) {
    String name = file.toString();
    var unstored = new InputFile(name, Map.of(), new ArtifactRef("", "", 0), List.of());
    try (TableRows rows = PointRows.open(unstored, input -> file, TableOptions.DETECT)) {
      Crs stated = options.crs == null ? PointRows.crsOf(rows) : parse(options.crs);
      var cells = new CellReader(name, rows.columns());
      ColumnMapping mapping =
          coordinates(cells, options, !(stated == null ? map : stated).geographic());
      int column = observedColumn(cells, options, notes);
      var x = DoubleStream.builder();
      var y = DoubleStream.builder();
      var observed = DoubleStream.builder();
      int count = 0;
      for (Row row = rows.next(); row != null; row = rows.next()) {
        PredictionTable.requireWithinLimit(name, ++count);
        x.add(cells.coordinate(row, mapping.indexOf(Term.X), Term.X));
        y.add(cells.coordinate(row, mapping.indexOf(Term.Y), Term.Y));
        observed.add(column < 0 ? 1 : cells.observation(row, column));
      }
      notes.addAll(rows.notices());
      var points = new Points(x.build().toArray(), y.build().toArray(), observed.build().toArray());
      Crs crs = stated != null ? stated : points.canBeDegrees() ? Crs.WGS84 : map;
      Transform.between(crs, map).apply(points.x, points.y);
      return points;
    }
  }

  private boolean canBeDegrees() {
    return Arrays.stream(x).noneMatch(v -> Math.abs(v) > 360)
        && Arrays.stream(y).noneMatch(v -> Math.abs(v) > 90);
  }

  private static int observedColumn(CellReader table, InputOptions options, List<String> notes) {
    if (options.observed != null
        || ColumnNames.indexOf(table.columns(), options.observedColumn()) >= 0) {
      return PredictionTable.column(table, options.observedColumn(), "--observed");
    }
    for (String name : table.columns()) {
      if (ColumnAliases.isResponse(name)) {
        notes.add(
            "The column " + name + " tells presences from absences. Name another with --observed.");
        return table.columns().indexOf(name);
      }
    }
    return -1;
  }

  private static ColumnMapping coordinates(
      CellReader table, InputOptions options, boolean projected) {
    Map<String, String> chosen = new HashMap<>();
    choose(chosen, Term.X, options.x);
    choose(chosen, Term.Y, options.y);
    var mapping = ColumnMapping.of(table.file(), table.columns(), chosen, projected);
    if (!mapping.hasCoordinates()) {
      throw new InputFault(
          table.file(),
          "header",
          "No coordinates were recognised among: " + ColumnNames.list(table.columns()) + ".",
          "Name their columns with --x and --y.");
    }
    return mapping;
  }

  private static void choose(Map<String, String> chosen, Term axis, @Nullable String column) {
    if (column != null) {
      chosen.put(axis.key(), column);
    }
  }

  private static Crs parse(String definition) {
    try {
      return CoordinateSystems.parse(definition);
    } catch (IllegalArgumentException e) {
      throw new InputFault(
          null, "--crs", String.valueOf(e.getMessage()), "Give a code such as EPSG:4326.");
    }
  }
}
