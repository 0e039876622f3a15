package org.rangecast.model.maps;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.layers.Scenario;

/**
 * What projection hands on: one species' maps, each a GeoTIFF on the present grid.
 *
 * @param scenarios the present first
 */
@StoredFormat(name = "map-set", version = 1)
public record MapSet(Grid grid, MapRecipe recipe, double threshold, List<ScenarioMaps> scenarios) {
  /**
   * One scenario's maps.
   *
   * @param stack the layers that they were predicted from
   * @param suitability the map as users get it
   * @param compared the map that scenarios are compared by: without a correction for overprediction
   *     that only the present had
   * @param varianceBasis the general statistic whose variance between climate models is wanted
   * @param replicateVariance between the replicates, if there are any
   * @param modelVariance between the models
   * @param quartiles the fits' lower and upper quartile, for a scenario of several fits that is
   *     alone in its group
   */
  public record ScenarioMaps(
      Scenario scenario,
      ArtifactRef stack,
      ArtifactRef suitability,
      ArtifactRef compared,
      @Nullable ArtifactRef varianceBasis,
      @Nullable ArtifactRef replicateVariance,
      @Nullable ArtifactRef modelVariance,
      @Nullable ArtifactRef quartiles) {}

  public ScenarioMaps present() {
    return scenarios.get(0);
  }

  /**
   * 1 where a stored map reaches the threshold, else 0; NaN stays NaN. The threshold is rounded to
   * 32 bits as the map was, so the cell of the presence that set it stays suitable.
   */
  public static double[] suitable(double[] suitability, double threshold) {
    double stored = (float) threshold;
    double[] suitable = new double[suitability.length];
    for (int cell = 0; cell < suitable.length; cell++) {
      double value = suitability[cell];
      suitable[cell] = value >= stored ? 1 : value < stored ? 0 : Double.NaN;
    }
    return suitable;
  }
}
