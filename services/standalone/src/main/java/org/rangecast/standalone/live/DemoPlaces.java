package org.rangecast.standalone.live;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.occurrence.ColumnAliases;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.table.Table;
import org.rangecast.model.table.TableReader;

/** Places at which a new record of the demo's species passes cleaning. */
public final class DemoPlaces {
  private DemoPlaces() {}

  /**
   * As "longitude,latitude": the cells that suit it well and have no record, in the demo's folder.
   */
  public static List<String> unrecorded(Path demo) {
    return unrecorded(demo, 0.8, 1);
  }

  /** The same, for cells whose true suitability lies within these bounds. */
  public static List<String> unrecorded(Path demo, double least, double greatest) {
    Table records = TableReader.read(demo.resolve("synthetic-records.csv"), "the demo's records");
    double[] x = records.numbers(ColumnAliases.find(records.columns(), Term.X));
    double[] y = records.numbers(ColumnAliases.find(records.columns(), Term.Y));
    try (var truth = RasterFile.open(demo.resolve("true-suitability.tif"))) {
      Grid grid = truth.grid();
      Set<Long> taken =
          IntStream.range(0, x.length)
              .mapToObj(row -> grid.cellAt(x[row], y[row]))
              .collect(Collectors.toSet());
      double[] suitability = truth.readAll().columns()[0];
      return IntStream.range(0, suitability.length)
          .filter(
              cell ->
                  suitability[cell] >= least
                      && suitability[cell] <= greatest
                      && !taken.contains((long) cell))
          .mapToObj(
              cell ->
                  String.format(
                      Locale.ROOT,
                      "%.5f,%.5f",
                      grid.centreX(grid.columnOf(cell)),
                      grid.centreY(grid.rowOf(cell))))
          .toList();
    }
  }
}
