package org.rangecast.uncertainty.extrapolation;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.rangecast.geo.raster.CellType;
import org.rangecast.mapping.MapFile;
import org.rangecast.mapping.Painter;
import org.rangecast.mapping.Shades;
import org.rangecast.metrics.extrapolation.Shape;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.table.CsvOutput;

/** Shape, and for each limit the suitability with 0 where Shape is strictly above it. */
record ShapeMaps(Grid grid, ShapeSettings settings, MapScale scale) implements Measure {
  static final String SHAPE = "shape.tif";

  private static final String TRUNCATED = "suitability-truncated.tif";

  @Override
  public List<MapFile> files() {
    var shape = MapFile.continuous(SHAPE, "Degree of extrapolation (Shape)", grid, Shades.DOUBT);
    if (settings.truncate().isEmpty()) {
      return List.of(shape);
    }
    List<String> bands =
        settings.truncate().stream().map(limit -> "shape-" + CsvOutput.number(limit)).toList();
    String title = "Suitability, truncated by Shape";
    return List.of(
        shape,
        MapFile.bands(TRUNCATED, title, grid, bands, CellType.FLOAT32, Shades.suitability(scale)));
  }

  @Override
  public double nanosPerVariable() {
    return 300;
  }

  @Override
  public BiConsumer<Cells, Painter.Canvas> against(Reference reference) {
    var shape = new Shape(reference.continuous(), settings.distance());
    return (cells, canvas) -> {
      double[] values = shape.values(cells.continuous());
      canvas.put(SHAPE, values);
      if (!settings.truncate().isEmpty()) {
        canvas.put(
            TRUNCATED,
            settings.truncate().stream()
                .map(limit -> truncated(cells.suitability(), values, limit))
                .toArray(double[][]::new));
      }
    };
  }

  private static double[] truncated(double[] suitability, double[] shape, double limit) {
    double[] kept = new double[shape.length];
    Arrays.setAll(
        kept,
        cell -> shape[cell] > limit && !Double.isNaN(suitability[cell]) ? 0 : suitability[cell]);
    return kept;
  }
}
