package org.rangecast.projection.suitability;

import java.util.Arrays;
import java.util.List;
import org.rangecast.mapping.Painter;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.maps.MapRecipe;

/** Makes the tiles of a scenario's {@link Products}. */
public final class SuitabilityPainter implements Painter {
  private final TilePredictor predictor;
  private final ModelSet models;
  private final List<Product> products;
  private final List<RawDistribution> distributions;

  /** For the consensus alone, on any scale but the cumulative. */
  public SuitabilityPainter(LayerStack layers, ModelSet models, MapRecipe recipe) {
    this(layers, models, recipe, Products.consensusOf(models), List.of());
  }

  SuitabilityPainter(
      LayerStack layers,
      ModelSet models,
      MapRecipe recipe,
      Products products,
      List<RawDistribution> distributions) {
    this.predictor = new TilePredictor(layers, models, recipe);
    this.models = models;
    this.products = products.list(layers.grid(), recipe);
    this.distributions = distributions;
  }

  @Override
  public void paint(Window tile, Canvas canvas) {
    List<double[][]> maps = products.stream().map(product -> empty(product, tile)).toList();
    predictor.predict(
        tile,
        (cells, perFit) -> {
          for (int fit = 0; fit < distributions.size(); fit++) {
            perFit[fit] = distributions.get(fit).cumulative(perFit[fit]);
          }
          var values = new FitValues(models, perFit);
          for (int i = 0; i < products.size(); i++) {
            scatter(products.get(i).bands().apply(values), cells, maps.get(i));
          }
        });
    for (int i = 0; i < products.size(); i++) {
      canvas.put(products.get(i).file().name(), maps.get(i));
    }
  }

  private static double[][] empty(Product product, Window tile) {
    double[][] bands = new double[product.file().spec().bands().size()][tile.cells()];
    for (double[] band : bands) {
      Arrays.fill(band, Double.NaN);
    }
    return bands;
  }

  private static void scatter(double[][] values, int[] cells, double[][] bands) {
    for (int band = 0; band < bands.length; band++) {
      for (int i = 0; i < cells.length; i++) {
        bands[band][cells[i]] = values[band][i];
      }
    }
  }
}
