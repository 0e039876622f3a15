package org.rangecast.projection.suitability;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.maps.LimitedFits;
import org.rangecast.model.maps.MapRecipe;
import org.rangecast.model.sample.Predictors;

/**
 * Decodes a tile once and predicts it with every fit, a batch of cells at a time. A cell that lacks
 * any layer is left out, even if no model uses that layer.
 */
final class TilePredictor {
  private static final int BATCH = 8192;

  private final LayerStack layers;
  private final ModelSet models;
  private final LimitedFits fits;

  TilePredictor(LayerStack layers, ModelSet models, MapRecipe recipe) {
    this.layers = layers;
    this.models = models;
    this.fits = new LimitedFits(models, recipe.extrapolation(), recipe.scale());
  }

  /** Hands each batch to {@code consumer}: its cells within the tile, and each fit's values. */
  void predict(Window tile, BiConsumer<int[], double[][]> consumer) {
    Predictors values = layers.read(tile);
    int[] complete = completeCells(values);
    for (int from = 0; from < complete.length; from += BATCH) {
      int[] cells = Arrays.copyOfRange(complete, from, Math.min(complete.length, from + BATCH));
      consumer.accept(cells, fits.predict(models.transform(values.take(cells))));
    }
  }

  private static int[] completeCells(Predictors values) {
    double[][] columns = values.columns();
    int[] cells = new int[values.rows()];
    int count = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      int layer = 0;
      while (layer < columns.length && Double.isFinite(columns[layer][cell])) {
        layer++;
      }
      if (layer == columns.length) {
        cells[count++] = cell;
      }
    }
    return Arrays.copyOf(cells, count);
  }
}
