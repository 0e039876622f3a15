package org.rangecast.cleaning.grids;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.locationtech.jts.geom.Envelope;
import org.rangecast.cleaning.flags.Verdict;
import org.rangecast.cleaning.gazetteer.OwnReference;
import org.rangecast.cleaning.records.Records;
import org.rangecast.cleaning.results.CleanedRecords;
import org.rangecast.cleaning.results.ResultFolder;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.geo.raster.cog.Cog;
import org.rangecast.geo.raster.cog.MapSpec;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.Study;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.CsvOutput;

/** Maps of the number of records or species in each cell, or of a column's summary. */
public final class RecordGrids {
  private static final long MOST_CELLS = 1_000_000_000;

  /** One record or species with one of its values. */
  private record Item(Object identity, double value) {}

  private RecordGrids() {}

  /** A study's grids, whose names must differ. */
  public static List<GridSettings> of(Study study) {
    var grids = List.of(study.section("/cleaning/grids", GridSettings[].class));
    Set<String> names = new HashSet<>();
    for (GridSettings grid : grids) {
      if (!names.add(grid.fileName())) {
        throw study.fault(
            "/cleaning/grids/" + names.size(),
            "Two grids are called " + grid.fileName() + ".",
            "Give one a name.");
      }
    }
    return grids;
  }

  /**
   * Writes each grid as a GeoTIFF and as a table of its occupied cells, and returns the warnings.
   */
  public static List<String> write(
      CleanedRecords cleaned, Study study, LocalFiles files, ResultFolder folder)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    for (GridSettings settings : of(study)) {
      BitSet used =
          cleaned
              .records()
              .where(
                  i ->
                      settings.of() == GridSettings.Selection.ALL
                          ? !cleaned.invalid().get(i)
                          : cleaned.kept().get(i));
      CellValues values = used.isEmpty() ? null : valuesOf(cleaned, used, settings, study, files);
      if (values == null || values.cells().isEmpty()) {
        warnings.add(
            "The grid " + settings.fileName() + " has no record in any cell, and was not written.");
      } else {
        write(values, settings.fileName(), folder);
      }
    }
    return warnings;
  }

  private static CellValues valuesOf(
      CleanedRecords cleaned, BitSet used, GridSettings settings, Study study, LocalFiles files) {
    Grid grid =
        settings.raster() == null
            ? covering(cleaned, used, settings)
            : gridOf(study.fileOf(settings.raster()), files);
    long[] cells = cleaned.positions().cellsOf(grid);
    Records records = cleaned.records();
    boolean bySpecies = settings.count() == GridSettings.Unit.SPECIES;
    String[] ids = records.texts(bySpecies ? -1 : records.layout().indexOf(Term.ID));
    IntToDoubleFunction valueOf =
        settings.column() == null ? i -> 1 : column(cleaned, settings.column());
    Map<Long, Set<Item>> items = new HashMap<>();
    used.stream()
        .filter(i -> cells[i] != Grid.OUTSIDE && !Double.isNaN(valueOf.applyAsDouble(i)))
        .filter(i -> !bySpecies || !records.species(i).isEmpty())
        .forEach(
            i -> {
              Object identity =
                  bySpecies
                      ? records.species(i)
                      : Cells.missing(ids[i]) ? Integer.valueOf(i) : ids[i];
              items
                  .computeIfAbsent(cells[i], cell -> new HashSet<>())
                  .add(new Item(identity, valueOf.applyAsDouble(i)));
            });
    NavigableMap<Long, Double> values = new TreeMap<>();
    var statistic = settings.column() == null ? GridSettings.Statistic.SUM : settings.statistic();
    items.forEach(
        (cell, own) ->
            values.put(cell, statistic.of(own.stream().mapToDouble(Item::value).toArray())));
    values.values().removeIf(value -> value.isNaN());
    var all = new CellValues(grid, settings.fileName(), values);
    return settings.mask() == null
        ? all
        : all.maskedBy(
            new OwnReference(study.fileOf(settings.mask()), null, null, null)
                .polygons(files)
                .geometries());
  }

  private static IntToDoubleFunction column(CleanedRecords cleaned, String name) {
    // A flag such as year may share its name with a column, which then is what the user means.
    for (Verdict verdict : cleaned.verdicts().flags()) {
      if (verdict.flag().equals(name) && cleaned.records().layout().indexOf(name) < 0) {
        return i -> verdict.has(i) ? 1 : 0;
      }
    }
    double[] numbers = cleaned.records().numbers(cleaned.records().column(name));
    return i -> numbers[i];
  }

  private static Grid gridOf(InputFile raster, LocalFiles files) {
    try (var file = RasterFile.open(files.path(raster), raster.name())) {
      return file.grid();
    }
  }

  /** Square cells from the records' least x and y, as many as hold them all. */
  private static Grid covering(CleanedRecords cleaned, BitSet used, GridSettings settings) {
    var box = new Envelope();
    used.stream()
        .forEach(i -> box.expandToInclude(cleaned.positions().x()[i], cleaned.positions().y()[i]));
    double size = settings.cellSize();
    double columns = cellsAcross(box.getMinX(), box.getMaxX(), size);
    double rows = cellsAcross(box.getMinY(), box.getMaxY(), size);
    if (columns * rows > MOST_CELLS) {
      throw new InputFault(
          "The grid "
              + settings.fileName()
              + " would have more than the limit of "
              + MOST_CELLS
              + " cells.",
          "Give it a larger cell_size.");
    }
    double north = box.getMinY() + rows * size;
    // Rounding must not leave the most southern record outside.
    while (north - rows * size > box.getMinY()) {
      north = Math.nextDown(north);
    }
    boolean tooLow = north < box.getMaxY();
    return new Grid(
        box.getMinX(),
        tooLow ? north + size : north,
        size,
        size,
        (int) columns,
        (int) rows + (tooLow ? 1 : 0),
        Crs.WGS84);
  }

  private static double cellsAcross(double least, double greatest, double size) {
    double cells = Math.max(1, Math.ceil((greatest - least) / size));
    return least + cells * size < greatest ? cells + 1 : cells;
  }

  private static void write(CellValues values, String name, ResultFolder folder)
      throws IOException {
    Grid grid = values.grid();
    try (OutputStream out = folder.create("grids/" + name + ".tif")) {
      Cog.write(
          MapSpec.continuous(grid, name, MapStyle.ramp(MapStyle.VIRIDIS, null, null)), values, out);
    }
    try (var csv =
        new CsvOutput(folder.create("grids/" + name + ".csv"), List.of("x", "y", "value"))) {
      values
          .cells()
          .forEach(
              (cell, value) ->
                  csv.row(
                      grid.centreX(grid.columnOf(cell)), grid.centreY(grid.rowOf(cell)), value));
    }
  }
}
