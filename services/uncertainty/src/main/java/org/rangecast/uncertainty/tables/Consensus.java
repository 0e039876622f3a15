package org.rangecast.uncertainty.tables;

import java.util.Arrays;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.maps.LimitedFits;
import org.rangecast.model.maps.MapRecipe;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;

/**
 * What the maps would show in environments that are not cells. Cumulative output is then summed
 * over the calibration table.
 */
final class Consensus {
  private final ModelSet models;
  private final MapRecipe recipe;
  private final Samples samples;
  private final Predictors table;
  private final LimitedFits fits;

  Consensus(ModelSet models, MapRecipe recipe, Samples samples) {
    this.models = models;
    this.recipe = recipe;
    this.samples = samples;
    table = models.transform(samples.predictors());
    fits = new LimitedFits(models, recipe.extrapolation(), recipe.scale());
  }

  /** The calibration table's rows of one kind, in the models' variables. */
  Predictors rowsOf(SampleKind kind) {
    return table.take(samples.rowsOf(kind));
  }

  double[] at(Predictors places) {
    if (places.rows() == 0) {
      return new double[0];
    }
    double[][] perFit = fits.predict(places);
    if (recipe.scale() == MapScale.CUMULATIVE) {
      double[][] area = fits.predict(table);
      Arrays.setAll(perFit, fit -> MapScale.accumulate(perFit[fit], area[fit]));
    }
    return models.combine(perFit, recipe.statistic());
  }
}
