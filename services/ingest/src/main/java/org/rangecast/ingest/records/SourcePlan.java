package org.rangecast.ingest.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.geo.vector.PointRows;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.occurrence.ColumnAliases;
import org.rangecast.model.occurrence.Degrees;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.Row;
import org.rangecast.model.table.TableRows;

/**
 * How one source is to be read, as its settings and its first rows show.
 *
 * @param eastward whether longitudes run from 0 to 360
 * @param warnings what was assumed
 */
public record SourcePlan(
    RecordSource source,
    ColumnMapping mapping,
    RowFilter filter,
    Crs crs,
    boolean eastward,
    List<String> warnings) {

  private static final int SAMPLE_ROWS = 5000;

  /**
   * Reads a source's first rows.
   *
   * @param layersCrs the system of the study's layers, asked for only if coordinates are not
   *     degrees
   */
  public static SourcePlan of(RecordSource source, Supplier<Optional<Crs>> layersCrs) {
    String name = source.name();
    OccurrenceSettings settings = source.settings();
    try (TableRows rows = source.rows().get()) {
      Crs crs = settings.crs() != null ? settings.statedCrs() : PointRows.crsOf(rows);
      var mapping =
          ColumnMapping.of(
              name, rows.columns(), settings.columns(), crs != null && !crs.geographic());
      mapping.requireCoordinates(name, "columns: {x: …, y: …}");
      List<String[]> sample = new ArrayList<>();
      for (Row row = rows.next(); row != null && sample.size() < SAMPLE_ROWS; row = rows.next()) {
        sample.add(row.cells());
      }
      List<String> warnings = new ArrayList<>();
      double[] x = coordinates(sample, mapping, Term.X);
      if (crs == null && 2 * count(x, 360, Double.MAX_VALUE, true) > x.length) {
        crs = layersCrs.get().filter(c -> !c.geographic()).orElseThrow(() -> notDegrees(name));
        warnings.add(
            "%s: The coordinates are not degrees, so they were taken to be in the layers' system, %s. If they are not, set the file's crs."
                .formatted(name, CoordinateSystems.label(crs)));
      }
      crs = crs == null ? Crs.WGS84 : crs;
      boolean eastward = "0-360".equals(settings.longitudes());
      if (settings.longitudes() == null && crs.geographic() && looksEastward(x)) {
        eastward = true;
        warnings.add(name + ": Longitudes were taken to run from 0 to 360.");
      }
      if (settings.where().isEmpty()) {
        warnOfZeros(name, mapping, sample, warnings);
      }
      var filter = RowFilter.of(name, rows.columns(), settings.where());
      return new SourcePlan(source, mapping, filter, crs, eastward, warnings);
    }
  }

  /** One longitude above 180 is a slip. Many, with none below 0, are a convention. */
  private static boolean looksEastward(double[] x) {
    long beyond = count(x, 180, 360, false);
    return beyond >= 2 && 10 * beyond >= x.length && count(x, -180, -Double.MIN_VALUE, false) == 0;
  }

  private static long count(double[] values, double above, double atMost, boolean unsigned) {
    long count = 0;
    for (double value : values) {
      double compared = unsigned ? Math.abs(value) : value;
      count += compared > above && compared <= atMost ? 1 : 0;
    }
    return count;
  }

  private static double[] coordinates(List<String[]> sample, ColumnMapping mapping, Term axis) {
    return sample.stream()
        .mapToDouble(cells -> Degrees.parse(mapping.cell(cells, axis), axis))
        .filter(Double::isFinite)
        .toArray();
  }

  private static void warnOfZeros(
      String name, ColumnMapping mapping, List<String[]> sample, List<String> warnings) {
    for (int j = 0; j < mapping.columns().size(); j++) {
      int index = j;
      String column = mapping.columns().get(j);
      if (ColumnAliases.isResponse(column)
          && sample.stream().anyMatch(cells -> Cells.number(cells[index]) == 0)) {
        warnings.add(
            "%s: Every row was read as a presence, though the column %s holds zeros. To leave those out, add where: {%s: 1}."
                .formatted(name, column, column));
      }
    }
  }

  private static InputFault notDegrees(String name) {
    return new InputFault(
        name,
        null,
        "Most coordinates are too large to be degrees.",
        "If they are projected, set the file's crs, such as EPSG:32722; if they lost their decimal mark, export them again.");
  }
}
