package org.rangecast.geo.raster;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.crs.Transform;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.layers.Windows;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;

/**
 * Layers seen on another grid, in any coordinate system.
 *
 * <p>Where the cells coincide, values are copied. Otherwise a category takes the value of the
 * source cell under the centre. A continuous layer is interpolated bilinearly between the four
 * nearest centres, with the weights shared out among those that have a value, and rounded to 32
 * bits. A cell has no data if the source cell under its centre has none. Longitudes may differ by a
 * whole turn, and a source that goes round the globe is interpolated across its seam.
 */
public final class AlignedStack implements LayerStack {
  /** The most source values held at once; a window that needs more is halved. */
  private static final long MOST_VALUES = 2_000_000;

  private final LayerStack source;
  private final Grid from;
  private final Grid grid;
  private final Transform toSource;
  private final boolean global;
  private final boolean cellsCoincide;
  private final @Nullable Window place;

  private AlignedStack(LayerStack source, Grid grid) {
    this.source = source;
    this.from = source.grid();
    this.grid = grid;
    this.toSource = Transform.between(grid.crs(), from.crs());
    this.global =
        from.crs().geographic() && Math.abs(from.east() - from.west() - 360) < from.cellWidth() / 2;
    Window shift = toSource.isIdentity() ? Alignment.placeOf(grid, from).orElse(null) : null;
    this.cellsCoincide = shift != null;
    boolean turned =
        from.crs().geographic()
            && (grid.centreX(0) + 360 < from.east()
                || grid.centreX(grid.columns() - 1) - 360 > from.west());
    this.place = turned ? null : shift;
  }

  /**
   * The source on a grid. It must give no data for cells off its own grid, as all stacks here do.
   */
  public static LayerStack onto(LayerStack source, Grid grid) {
    return source.grid().equals(grid) ? source : new AlignedStack(source, grid);
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public List<Variable> variables() {
    return source.variables();
  }

  @Override
  public Predictors read(Window window) {
    if (place != null) {
      return source.read(
          new Window(
              window.column() + place.column(),
              window.row() + place.row(),
              window.width(),
              window.height()));
    }
    double[][] columns = Windows.missing(variables().size(), window.cells());
    resample(locate(window), window, window, columns);
    return new Predictors(variables(), columns);
  }

  /** Where cells' centres lie, in source cells from its north-west corner; NaN if off its grid. */
  private record Centres(double[] across, double[] down) {}

  private Centres locate(Window window) {
    double[] x = new double[window.cells()];
    double[] y = new double[window.cells()];
    for (int row = 0, i = 0; row < window.height(); row++) {
      for (int column = 0; column < window.width(); column++, i++) {
        x[i] = grid.centreX(window.column() + column);
        y[i] = grid.centreY(window.row() + row);
      }
    }
    toSource.apply(x, y);
    double middle = (from.west() + from.east()) / 2;
    for (int i = 0; i < x.length; i++) {
      double turn = from.crs().geographic() ? 360 * Math.rint((x[i] - middle) / 360) : 0;
      double across = (x[i] - turn - from.west()) / from.cellWidth();
      double down = (from.north() - y[i]) / from.cellHeight();
      boolean inside =
          (global || (across >= 0 && across < from.columns())) && down >= 0 && down < from.rows();
      x[i] = inside ? across : Double.NaN;
      y[i] = down;
    }
    return new Centres(x, y);
  }

  private void resample(Centres centres, Window window, Window part, double[][] columns) {
    Window needed = neededFor(centres, window, part);
    if (needed == null) {
      return;
    }
    if ((long) needed.width() * needed.height() * columns.length > MOST_VALUES
        && part.cells() > 1) {
      for (Window half : halves(part)) {
        resample(centres, window, half, columns);
      }
      return;
    }
    double[][] values = readAround(needed);
    for (int j = 0; j < columns.length; j++) {
      boolean nearest = cellsCoincide || variables().get(j).categorical();
      for (int row = 0; row < part.height(); row++) {
        int first = firstCell(window, part, row);
        for (int i = first; i < first + part.width(); i++) {
          if (!Double.isNaN(centres.across[i])) {
            columns[j][i] = sample(values[j], needed, centres.across[i], centres.down[i], nearest);
          }
        }
      }
    }
  }

  private static double sample(
      double[] values, Window held, double across, double down, boolean nearest) {
    int width = held.width();
    int column = (int) Math.floor(across);
    int row = (int) down;
    int under = (row - held.row()) * width + column - held.column();
    if (nearest || Double.isNaN(values[under])) {
      return values[under];
    }
    double dx = across - column - 0.5;
    double dy = down - row - 0.5;
    double beside = values[under + (dx < 0 ? -1 : 1)];
    double above = values[under + (dy < 0 ? -width : width)];
    double diagonal = values[under + (dx < 0 ? -1 : 1) + (dy < 0 ? -width : width)];
    dx = Math.abs(dx);
    dy = Math.abs(dy);
    double weights = (1 - dx) * (1 - dy);
    double sum = weights * values[under];
    if (!Double.isNaN(beside)) {
      weights += dx * (1 - dy);
      sum += dx * (1 - dy) * beside;
    }
    if (!Double.isNaN(above)) {
      weights += (1 - dx) * dy;
      sum += (1 - dx) * dy * above;
    }
    if (!Double.isNaN(diagonal)) {
      weights += dx * dy;
      sum += dx * dy * diagonal;
    }
    return (float) (sum / weights);
  }

  /** The source cells under a part's centres, with a margin of one; null if there are none. */
  private static @Nullable Window neededFor(Centres centres, Window window, Window part) {
    int west = Integer.MAX_VALUE;
    int north = Integer.MAX_VALUE;
    int east = Integer.MIN_VALUE;
    int south = Integer.MIN_VALUE;
    for (int row = 0; row < part.height(); row++) {
      int first = firstCell(window, part, row);
      for (int i = first; i < first + part.width(); i++) {
        if (!Double.isNaN(centres.across[i])) {
          int column = (int) Math.floor(centres.across[i]);
          west = Math.min(west, column);
          east = Math.max(east, column);
          north = Math.min(north, (int) centres.down[i]);
          south = Math.max(south, (int) centres.down[i]);
        }
      }
    }
    return west > east ? null : new Window(west - 1, north - 1, east - west + 3, south - north + 3);
  }

  /** Reads a window, taking the columns beyond a global source's edge from its other side. */
  private double[][] readAround(Window needed) {
    double[][] values = source.read(needed).columns();
    for (int turn : global ? new int[] {-from.columns(), from.columns()} : new int[0]) {
      Window beyond = Windows.overlap(needed, new Window(turn, 0, from.columns(), from.rows()));
      if (beyond.cells() > 0) {
        var other =
            new Window(beyond.column() - turn, beyond.row(), beyond.width(), beyond.height());
        double[][] wrapped = source.read(other).columns();
        for (int j = 0; j < values.length; j++) {
          Windows.copy(wrapped[j], beyond, values[j], needed);
        }
      }
    }
    return values;
  }

  private static int firstCell(Window window, Window part, int row) {
    return (part.row() + row - window.row()) * window.width() + part.column() - window.column();
  }

  private static List<Window> halves(Window part) {
    boolean wide = part.width() > part.height();
    int across = wide ? part.width() / 2 : 0;
    int down = wide ? 0 : part.height() / 2;
    return List.of(
        new Window(
            part.column(), part.row(), wide ? across : part.width(), wide ? part.height() : down),
        new Window(
            part.column() + across,
            part.row() + down,
            part.width() - across,
            part.height() - down));
  }
}
