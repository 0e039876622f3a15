package org.rangecast.model.maps;

import java.util.List;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.consensus.TrainingRange;
import org.rangecast.model.fitted.FittedModel;
import org.rangecast.model.sample.Predictors;

/**
 * The final fits under an {@link Extrapolation} rule, which holds for each before any consensus.
 */
public final class LimitedFits {
  private final List<FittedModel> fits;
  private final Extrapolation kind;
  private final MapScale scale;
  private final List<TrainingRange> limits;

  public LimitedFits(ModelSet models, ExtrapolationRule rule, MapScale scale) {
    this.fits = models.fits();
    this.kind = rule.kind();
    this.scale = scale;
    this.limits =
        models.ranges().stream()
            .filter(range -> rule.variables().contains(range.variable().name()))
            .toList();
  }

  /**
   * Each fit's values. On the cumulative scale they are raw, and still to be accumulated.
   *
   * @param places the models' variables, after any transform and without gaps
   */
  public double[][] predict(Predictors places) {
    Predictors used = kind == Extrapolation.CLAMP ? clamped(places) : places;
    double[][] perFit =
        fits.stream().map(fit -> fit.predict(used, scale.output())).toArray(double[][]::new);
    if (kind == Extrapolation.NONE) {
      limits.forEach(range -> zeroOutside(range, places, perFit));
    }
    return perFit;
  }

  private Predictors clamped(Predictors places) {
    double[][] columns = places.columns().clone();
    for (TrainingRange range : limits) {
      int j = places.indexOf(range.variable().name());
      double[] values = columns[j].clone();
      for (int place = 0; place < values.length; place++) {
        values[place] = Math.max(range.min(), Math.min(range.max(), values[place]));
      }
      columns[j] = values;
    }
    return new Predictors(places.variables(), columns);
  }

  private static void zeroOutside(TrainingRange range, Predictors places, double[][] perFit) {
    double[] values = places.column(range.variable().name());
    for (int place = 0; place < values.length; place++) {
      if (!range.contains(values[place])) {
        for (double[] fit : perFit) {
          fit[place] = 0;
        }
      }
    }
  }
}
