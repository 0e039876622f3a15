package org.rangecast.gateway.maps;

import java.util.DoubleSummaryStatistics;
import org.rangecast.geo.crs.Transform;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;

/** A box in degrees of WGS 84. Its longitudes run on past 180° where it crosses that meridian. */
record Bounds(double west, double south, double east, double north) {
  private static final int DEEPEST_ZOOM = 30;
  private static final int LATTICE = 33;

  /** A tile of 180° / 2^zoom each way, counted from 180°W and 90°N. */
  static Bounds ofTile(int zoom, int column, int row) {
    if (zoom < 0 || zoom > DEEPEST_ZOOM) {
      throw new InputFault(
          "There is no zoom level " + zoom + ".", "Ask for one from 0 to " + DEEPEST_ZOOM + ".");
    }
    double span = 180.0 / (1 << zoom);
    double west = column * span - 180;
    double north = 90 - row * span;
    return new Bounds(west, north - span, west + span, north);
  }

  /** The box around a grid. One that holds a pole spans all longitudes. */
  static Bounds around(Grid grid) {
    if (grid.crs().geographic()) {
      return new Bounds(grid.west(), grid.south(), grid.east(), grid.north());
    }
    double[] x = new double[LATTICE * LATTICE];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      int row = i / LATTICE;
      x[i] = grid.west() + (grid.east() - grid.west()) * (i % LATTICE) / (LATTICE - 1);
      y[i] = grid.south() + (grid.north() - grid.south()) * row / (LATTICE - 1);
    }
    Transform.between(grid.crs(), Crs.WGS84).apply(x, y);
    double centre = Double.isNaN(x[x.length / 2]) ? 0 : x[x.length / 2];
    var longitudes = new DoubleSummaryStatistics();
    var latitudes = new DoubleSummaryStatistics();
    for (int i = 0; i < x.length; i++) {
      if (!Double.isNaN(x[i])) {
        longitudes.accept(x[i] - 360 * Math.rint((x[i] - centre) / 360));
        latitudes.accept(y[i]);
      }
    }
    if (latitudes.getCount() < 2) {
      throw new InputFault(
          "The map lies outside its coordinate system.",
          "Check the layers' CRS, or set layers.crs.");
    }
    boolean northPole = holds(grid, 90);
    boolean southPole = holds(grid, -90);
    if (northPole || southPole) {
      return new Bounds(
          -180, southPole ? -90 : latitudes.getMin(), 180, northPole ? 90 : latitudes.getMax());
    }
    return new Bounds(
        longitudes.getMin(), latitudes.getMin(), longitudes.getMax(), latitudes.getMax());
  }

  private static boolean holds(Grid grid, double pole) {
    double[] x = {0};
    double[] y = {pole};
    Transform.between(Crs.WGS84, grid.crs()).apply(x, y);
    return grid.cellAt(x[0], y[0]) != Grid.OUTSIDE;
  }

  /** The ratio of width to height on the ground, at the middle latitude. */
  double aspect() {
    return (east - west) * Math.cos(Math.toRadians((south + north) / 2)) / (north - south);
  }
}
