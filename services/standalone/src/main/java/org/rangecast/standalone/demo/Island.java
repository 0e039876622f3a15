package org.rangecast.standalone.demo;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;

/**
 * A synthetic island in the open South Atlantic, with a mountain range that shelters its east from
 * the wet west wind. Each array has a value for each cell in row order, and NaN at sea.
 */
final class Island {
  static final Grid GRID = new Grid(-30, -32, 0.04, 0.04, 250, 200, Crs.WGS84);

  private static final double LAPSE_PER_METRE = 0.0055;
  private static final int SOILS = 4;

  /**
   * One climate.
   *
   * @param temperature the annual mean, in °C
   * @param rainfall millimetres a year
   * @param seasonality the range of monthly temperatures, in °C
   */
  record Climate(double[] temperature, double[] rainfall, double[] seasonality) {}

  private final double[] elevation;
  private final Climate present;

  Island() {
    var coast = new Noise("coast", 6);
    var ridges = new Noise("ridges", 5);
    var showers = new Noise("showers", 4);
    var seasons = new Noise("seasons", 4);
    this.elevation = new double[(int) GRID.cells()];
    Arrays.setAll(elevation, cell -> height(east(cell), north(cell), coast, ridges));
    this.present =
        new Climate(
            onLand(cell -> 17.5 + 4 * north(cell) - LAPSE_PER_METRE * elevation[cell]),
            onLand(
                cell -> {
                  double windward = -StrictMath.tanh(3 * beyondRange(east(cell), north(cell)));
                  double patchy = showers.at(2.5 * east(cell), 2.5 * north(cell));
                  return 1000
                      * StrictMath.exp(0.45 * windward + 0.55 * patchy + elevation[cell] / 9000);
                }),
            onLand(
                cell ->
                    9
                        + 4 * inland(east(cell), north(cell))
                        + 4 * seasons.at(2 * east(cell), 2 * north(cell))));
  }

  Climate present() {
    return present;
  }

  /** Soil classes from 1 to 4, which do not change with the climate. */
  double[] soil() {
    var patches = new Noise("soil", 4);
    return onLand(
        cell ->
            Math.max(
                1,
                Math.min(SOILS, Math.floor(3 + 4 * patches.at(5 * east(cell), 5 * north(cell))))));
  }

  /**
   * The climate that a made-up climate model foresees, with a regional pattern of its own.
   *
   * @param warming the mean rise in temperature, in °C
   * @param rainPerDegree the share by which rainfall changes with each degree
   */
  Climate future(String model, double warming, double rainPerDegree) {
    var pattern = new Noise(model, 2);
    double[] rise = onLand(cell -> warming * (1 + 0.3 * pattern.at(east(cell), north(cell))));
    return new Climate(
        onLand(cell -> present.temperature[cell] + rise[cell]),
        onLand(cell -> present.rainfall[cell] * (1 + rainPerDegree * rise[cell])),
        onLand(cell -> present.seasonality[cell] + 0.15 * rise[cell]));
  }

  /** Values rounded to hundredths, which keeps the files small. */
  private double[] onLand(IntToDoubleFunction value) {
    double[] values = new double[elevation.length];
    Arrays.setAll(
        values,
        cell ->
            Double.isNaN(elevation[cell])
                ? Double.NaN
                : Math.rint(100 * value.applyAsDouble(cell)) / 100);
    return values;
  }

  private static double height(double x, double y, Noise coast, Noise ridges) {
    double land = inland(x, y) + 0.75 * coast.at(2.2 * x, 2.2 * y);
    if (land <= 0 || Math.max(Math.abs(x), Math.abs(y)) > 0.98) {
      return Double.NaN;
    }
    double distance = beyondRange(x, y) / 0.26;
    double crest = 1 - Math.abs(ridges.at(4 * x, 4 * y));
    double range = 2100 * StrictMath.exp(-distance * distance) + 650;
    return range * crest * crest * crest * StrictMath.tanh(3 * land);
  }

  /** About 0.7 in the island's middle, and 0 on the ellipse that its coast follows. */
  private static double inland(double x, double y) {
    return 0.7 - 1.15 * (x * x + y * y) + 0.55 * x * y;
  }

  /** How far east of the mountains' crest a place lies. */
  private static double beyondRange(double x, double y) {
    return x + 0.15 - 0.45 * y + 0.1 * StrictMath.sin(4 * y);
  }

  /** From -1 at the grid's west edge to 1 at its east edge. */
  private static double east(int cell) {
    return 2 * (GRID.columnOf(cell) + 0.5) / GRID.columns() - 1;
  }

  private static double north(int cell) {
    return 1 - 2 * (GRID.rowOf(cell) + 0.5) / GRID.rows();
  }
}
