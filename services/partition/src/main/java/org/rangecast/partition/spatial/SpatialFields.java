package org.rangecast.partition.spatial;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;
import org.rangecast.partition.places.PlaceIndex;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.places.Surface;
import org.rangecast.partition.sampling.AreaCells;

/**
 * The spatial predictors of one species at any place. With layers, presences and other places count
 * as the centres of their cells, and values are scaled over all cells that have every layer.
 * Without layers they are scaled over the table's rows.
 */
public final class SpatialFields {
  /** The most distances that a sum over the presences may take: a few minutes' work. */
  private static final long MOST_DISTANCES = 2_000_000_000L;

  private final SpatialSettings settings;
  private final @Nullable Grid grid;
  private final List<DoubleBinaryOperator> unscaled;
  private final List<DoubleSummaryStatistics> ranges;

  private SpatialFields(
      SpatialSettings settings, Sites presences, Crs crs, @Nullable Grid grid, long places) {
    this.settings = settings;
    this.grid = grid;
    List<Coordinate> distinct =
        IntStream.range(0, presences.rows())
            .mapToObj(i -> snapped(grid, presences.x()[i], presences.y()[i]))
            .distinct()
            .toList();
    if (settings.add().stream().anyMatch(SpatialPredictor::sumsOverPresences)
        && places * distinct.size() > MOST_DISTANCES) {
      throw new InputFault(
          "Summing over %d presences at %d places is more than the limit of %d distances."
              .formatted(distinct.size(), places, MOST_DISTANCES),
          "Use nearest or distance in place of cumulative and kernel, thin, or use coarser layers.");
    }
    double[] x = distinct.stream().mapToDouble(Coordinate::getX).toArray();
    double[] y = distinct.stream().mapToDouble(Coordinate::getY).toArray();
    unscaled = settings.add().stream().map(p -> unscaled(p, settings.metric(), x, y, crs)).toList();
    ranges = settings.add().stream().map(p -> new DoubleSummaryStatistics()).toList();
  }

  /** Fields over the given cells. */
  public static SpatialFields overCells(
      SpatialSettings settings, Sites presences, AreaCells cells) {
    Grid grid = cells.grid();
    var fields = new SpatialFields(settings, presences, grid.crs(), grid, grid.cells());
    cells.forEach(
        "measuring distances to presences",
        (cell, tile, row) ->
            fields.include(grid.centreX(grid.columnOf(cell)), grid.centreY(grid.rowOf(cell))));
    return fields;
  }

  /** Fields over the rows of a table. */
  public static SpatialFields overRows(
      SpatialSettings settings, Sites presences, Sites rows, Crs crs) {
    var fields = new SpatialFields(settings, presences, crs, null, rows.rows());
    IntStream.range(0, rows.rows()).forEach(i -> fields.include(rows.x()[i], rows.y()[i]));
    return fields;
  }

  /** The predictors at some places; NaN at one without coordinates. */
  public Predictors at(double[] x, double[] y) {
    double[][] columns = new double[unscaled.size()][x.length];
    for (int i = 0; i < x.length; i++) {
      Coordinate place = snapped(grid, x[i], y[i]);
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = place.isValid() ? value(j, place.x, place.y) : Double.NaN;
      }
    }
    return new Predictors(settings.variables(), columns);
  }

  /** The predictors as layers, which have a value wherever these others all have one. */
  public LayerStack asLayers(LayerStack others) {
    return new LayerStack() {
      @Override
      public Grid grid() {
        return others.grid();
      }

      @Override
      public List<Variable> variables() {
        return settings.variables();
      }

      @Override
      public Predictors read(Window window) {
        Predictors known = others.read(window);
        double[] x = new double[window.cells()];
        double[] y = new double[window.cells()];
        for (int i = 0; i < x.length; i++) {
          x[i] =
              known.complete(i) ? grid().centreX(window.column() + i % window.width()) : Double.NaN;
          y[i] = grid().centreY(window.row() + i / window.width());
        }
        return at(x, y);
      }
    };
  }

  private void include(double x, double y) {
    for (int j = 0; j < unscaled.size(); j++) {
      ranges.get(j).accept(unscaled.get(j).applyAsDouble(x, y));
    }
  }

  private double value(int j, double x, double y) {
    double value = unscaled.get(j).applyAsDouble(x, y);
    double least = ranges.get(j).getMin();
    double greatest = ranges.get(j).getMax();
    return switch (settings.add().get(j)) {
      case X, Y -> value;
      case DISTANCE -> settings.scaled(value, greatest);
      case NEAREST, CUMULATIVE, KERNEL ->
          greatest == least ? 0 : (value - least) / (greatest - least);
    };
  }

  private static Coordinate snapped(@Nullable Grid grid, double x, double y) {
    long cell = grid == null ? Grid.OUTSIDE : grid.cellAt(x, y);
    return grid == null || cell == Grid.OUTSIDE
        ? new Coordinate(x, y)
        : new Coordinate(grid.centreX(grid.columnOf(cell)), grid.centreY(grid.rowOf(cell)));
  }

  private static DoubleBinaryOperator unscaled(
      SpatialPredictor predictor, Metric metric, double[] xs, double[] ys, Crs crs) {
    return switch (predictor) {
      case X -> (x, y) -> x;
      case Y -> (x, y) -> y;
      case NEAREST -> Metric.GROUND.toNearest(xs, ys, crs);
      case DISTANCE -> metric.toNearest(xs, ys, crs);
      case CUMULATIVE, KERNEL -> sum(predictor == SpatialPredictor.KERNEL, xs, ys, crs);
    };
  }

  private static DoubleBinaryOperator sum(boolean kernel, double[] xs, double[] ys, Crs crs) {
    Surface surface = Surface.of(crs);
    double[][] points = surface.points(xs, ys);
    if (kernel && points.length < 2) {
      throw new InputFault(
          "A kernel needs presences at two places or more.", "Use nearest in its place.");
    }
    var index = new PlaceIndex(points);
    double spread =
        surface.metres(
            IntStream.range(0, points.length)
                .mapToDouble(index::nearestOtherChord)
                .max()
                .orElseThrow());
    return (x, y) -> {
      double[] place = surface.point(x, y);
      double sum = 0;
      for (double[] point : points) {
        double d = surface.metres(place, point);
        sum += kernel ? StrictMath.exp(-d * d / (2 * spread * spread)) : d;
      }
      return sum;
    };
  }
}
