package org.rangecast.cleaning.grids;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.rangecast.cleaning.gazetteer.Outline;
import org.rangecast.geo.crs.Transform;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;

/** One layer that has values in a few cells, by their numbers. */
record CellValues(Grid grid, String name, NavigableMap<Long, Double> cells) implements LayerStack {
  @Override
  public List<Variable> variables() {
    return List.of(Variable.continuous(name));
  }

  @Override
  public Predictors read(Window window) {
    double[] values = new double[window.cells()];
    Arrays.fill(values, Double.NaN);
    for (int row = 0; row < window.height(); row++) {
      long first = (long) (window.row() + row) * grid.columns() + window.column();
      int start = row * window.width();
      cells
          .subMap(first, first + window.width())
          .forEach((cell, value) -> values[start + (int) (cell - first)] = value);
    }
    return new Predictors(variables(), new double[][] {values});
  }

  /** The cells whose centres lie in some polygons on WGS 84, cropped to the polygons' extent. */
  CellValues maskedBy(List<Geometry> polygons) {
    var box = new Envelope();
    Transform toGrid = Transform.between(Crs.WGS84, grid.crs());
    polygons.forEach(polygon -> box.expandToInclude(toGrid.apply(polygon).getEnvelopeInternal()));
    int left =
        clamp(Math.floor((box.getMinX() - grid.west()) / grid.cellWidth()), 0, grid.columns() - 1);
    int right =
        clamp(
            Math.ceil((box.getMaxX() - grid.west()) / grid.cellWidth()), left + 1, grid.columns());
    int top =
        clamp(Math.floor((grid.north() - box.getMaxY()) / grid.cellHeight()), 0, grid.rows() - 1);
    int bottom =
        clamp(Math.ceil((grid.north() - box.getMinY()) / grid.cellHeight()), top + 1, grid.rows());
    var cropped =
        new Grid(
            grid.west() + left * grid.cellWidth(),
            grid.north() - top * grid.cellHeight(),
            grid.cellWidth(),
            grid.cellHeight(),
            right - left,
            bottom - top,
            grid.crs());
    var mask = new Outline(polygons);
    Transform toDegrees = Transform.between(grid.crs(), Crs.WGS84);
    NavigableMap<Long, Double> inside = new TreeMap<>();
    cells.forEach(
        (cell, value) -> {
          double[] x = {grid.centreX(grid.columnOf(cell))};
          double[] y = {grid.centreY(grid.rowOf(cell))};
          long renumbered = cropped.cellAt(x[0], y[0]);
          toDegrees.apply(x, y);
          if (renumbered != Grid.OUTSIDE && mask.covers(x[0], y[0], 0)) {
            inside.put(renumbered, value);
          }
        });
    return new CellValues(cropped, name, inside);
  }

  private static int clamp(double value, int least, int most) {
    return Math.max(least, Math.min(most, (int) value));
  }
}
