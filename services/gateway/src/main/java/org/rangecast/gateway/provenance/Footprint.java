package org.rangecast.gateway.provenance;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.rangecast.geo.crs.Transform;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;

/**
 * Where a species' maps lie. The edges are degrees; {@code west} exceeds {@code east} across 180°.
 *
 * @param grid the maps' own
 */
public record Footprint(double west, double south, double east, double north, Grid grid) {
  private static final int STEPS = 32;

  /** The box around a lattice of points over the grid. */
  public static Footprint of(Grid grid) {
    double[] x = new double[(STEPS + 1) * (STEPS + 1)];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      int row = i / (STEPS + 1);
      x[i] = grid.west() + (grid.east() - grid.west()) * (i % (STEPS + 1)) / STEPS;
      y[i] = grid.south() + (grid.north() - grid.south()) * row / STEPS;
    }
    Transform.between(grid.crs(), Crs.WGS84).apply(x, y);
    var latitudes = DoubleStream.of(y).filter(Double::isFinite).summaryStatistics();
    if (latitudes.getCount() == 0) {
      return new Footprint(-180, -90, 180, 90, grid);
    }
    var plain = DoubleStream.of(x).filter(Double::isFinite).summaryStatistics();
    var eastward =
        DoubleStream.of(x)
            .filter(Double::isFinite)
            .map(value -> value < 0 ? value + 360 : value)
            .summaryStatistics();
    var longitudes =
        !grid.crs().geographic() && width(eastward) < 180 && width(plain) > 180 ? eastward : plain;
    boolean round = width(longitudes) > 359;
    return new Footprint(
        round ? -180 : wrapped(longitudes.getMin()),
        Math.max(-90, latitudes.getMin()),
        round ? 180 : wrapped(longitudes.getMax()),
        Math.min(90, latitudes.getMax()),
        grid);
  }

  private static double width(DoubleSummaryStatistics longitudes) {
    return longitudes.getMax() - longitudes.getMin();
  }

  private static double wrapped(double longitude) {
    return longitude > 180 ? longitude - 360 : longitude < -180 ? longitude + 360 : longitude;
  }

  /** West, south, east and north. */
  public List<Double> box() {
    return List.of(west, south, east, north);
  }
}
