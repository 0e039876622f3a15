package org.rangecast.model.layers;

/**
 * The values of a layer, or of a part of it. With no cells, the other numbers are 0.
 *
 * @param cells the number of cells that have a value
 * @param whole whether every value is a whole number
 */
public record LayerSummary(long cells, double min, double max, double sum, boolean whole) {
  public static final LayerSummary EMPTY = new LayerSummary(0, 0, 0, 0, true);

  public double mean() {
    return sum / cells;
  }

  /** The summary of this part and another together. */
  public LayerSummary plus(LayerSummary other) {
    if (cells == 0 || other.cells == 0) {
      return cells == 0 ? other : this;
    }
    return new LayerSummary(
        cells + other.cells,
        Math.min(min, other.min),
        Math.max(max, other.max),
        sum + other.sum,
        whole && other.whole);
  }
}
