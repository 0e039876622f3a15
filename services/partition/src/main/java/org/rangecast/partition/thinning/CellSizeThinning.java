package org.rangecast.partition.thinning;

import java.util.Arrays;
import org.rangecast.geo.crs.Transform;
import org.rangecast.metrics.SortedValues;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.study.Length;

/**
 * Thins by a multiple of the cell size: the ground distance between the first two cells of the top
 * row, once the layers are in longitude and latitude.
 */
public record CellSizeThinning(double factor, int repeats) implements Thinning {
  private static final int PROBES = 21;

  @Override
  public Kept thin(Input input) {
    return new DistanceThinning(new Length(factor * cellMetres(input.grid())), repeats).thin(input);
  }

  static double cellMetres(Grid grid) {
    if (grid.crs().geographic()) {
      return alongParallel(grid.centreY(0), grid.cellWidth());
    }
    double[] x = new double[PROBES * PROBES];
    double[] y = new double[x.length];
    Arrays.setAll(x, i -> SortedValues.evenlySpaced(grid.west(), grid.east(), PROBES, i % PROBES));
    Arrays.setAll(
        y, i -> SortedValues.evenlySpaced(grid.north(), grid.south(), PROBES, i / PROBES));
    Transform.between(grid.crs(), Crs.WGS84).apply(x, y);
    var longitudes = Arrays.stream(x).filter(Double::isFinite).summaryStatistics();
    var latitudes = Arrays.stream(y).filter(Double::isFinite).summaryStatistics();
    if (latitudes.getCount() < 2) {
      throw new InputFault(
          "The layers' cells have no size in longitude and latitude.", "Thin by distance instead.");
    }
    // As in GDAL, a reprojected raster has square cells, and as many along its diagonal as before.
    double degrees =
        StrictMath.hypot(
                longitudes.getMax() - longitudes.getMin(), latitudes.getMax() - latitudes.getMin())
            / StrictMath.hypot(grid.columns(), grid.rows());
    return alongParallel(latitudes.getMax() - degrees / 2, degrees);
  }

  private static double alongParallel(double latitude, double degrees) {
    return DistanceThinning.EARTH.sphere().distance(0, latitude, degrees, latitude);
  }
}
