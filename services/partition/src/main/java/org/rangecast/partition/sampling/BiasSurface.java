package org.rangecast.partition.sampling;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;

/** Weighs cells by a raster of sampling effort, so that background shares the records' bias. */
public final class BiasSurface {
  /** How a value b becomes a weight. */
  public enum Effect {
    /** b itself. */
    DIRECT,
    /** The greatest b on the layers' grid, less b. */
    INVERSE
  }

  private final LayerStack bias;
  private int heldTile = -1;
  private double[] held = new double[0];

  private BiasSurface(LayerStack bias) {
    this.bias = bias;
  }

  /**
   * The weights of a raster's first band. Cells where it has no value are never drawn.
   *
   * @param bias on the layers' grid
   * @param file its name, for messages
   */
  public static CellWeight weights(LayerStack bias, Effect effect, String file) {
    var surface = new BiasSurface(bias);
    var range = new DoubleSummaryStatistics();
    for (int tile = 0; tile < bias.grid().tiles(); tile++) {
      Arrays.stream(surface.tile(tile)).filter(Double::isFinite).forEach(range);
    }
    if (range.getCount() == 0) {
      throw new InputFault(
          file,
          null,
          "The bias raster has no value where the layers lie.",
          "Check its extent and its coordinate system.");
    }
    if (effect == Effect.INVERSE) {
      return new CellWeight(
          range.getMax() - range.getMin(), cell -> range.getMax() - surface.at(cell.number()));
    }
    if (range.getMin() < 0) {
      throw new InputFault(
          file,
          null,
          "The bias raster has negative values, down to " + (float) range.getMin() + ".",
          "Rescale it to start at 0 or above, or declare its no-data value.");
    }
    return new CellWeight(range.getMax(), cell -> surface.at(cell.number()));
  }

  private double at(long cell) {
    Grid grid = bias.grid();
    int number = grid.tileOf(cell);
    Window window = grid.tile(number);
    int row = grid.rowOf(cell) - window.row();
    double value = tile(number)[row * window.width() + grid.columnOf(cell) - window.column()];
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private double[] tile(int number) {
    if (number != heldTile) {
      held = bias.read(bias.grid().tile(number)).columns()[0];
      heldTile = number;
    }
    return held;
  }
}
