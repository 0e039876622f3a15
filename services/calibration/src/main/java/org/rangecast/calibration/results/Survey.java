package org.rangecast.calibration.results;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.rangecast.calibration.consensus.Lineup;
import org.rangecast.calibration.consensus.Places;
import org.rangecast.calibration.scoring.FoldRows;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.fitted.FittedModel;
import org.rangecast.model.maps.ExtrapolationRule;
import org.rangecast.model.maps.LimitedFits;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;

/**
 * Independent records, ready to be predicted.
 *
 * @param predictors in the models' variables
 */
record Survey(Samples samples, Predictors predictors, Places places) {

  /** Predicted under the rule that maps follow beyond the training range. */
  static Survey of(Samples samples, Lineup lineup, ExtrapolationRule rule) {
    ModelSet models = lineup.chosen().modelSet();
    Predictors predictors = models.transform(samples.predictors());
    List<FittedModel> fits = models.fits();
    Map<MapScale, double[][]> byScale = new EnumMap<>(MapScale.class);
    Places places =
        lineup
            .table()
            .at(
                (fit, scale) ->
                    byScale
                        .computeIfAbsent(
                            scale,
                            unused -> new LimitedFits(models, rule, scale).predict(predictors))[
                        fits.indexOf(fit)]);
    return new Survey(samples, predictors, places);
  }

  String name() {
    Samples.Source source = samples.source();
    return source == null ? "survey" : source.name();
  }

  /** A sample's row in the user's table, from 1. */
  int row(int sample) {
    Samples.Source source = samples.source();
    return source == null ? sample + 1 : source.rows()[sample];
  }

  double[] atPresences(double[] values) {
    return FoldRows.pick(values, samples.rowsOf(SampleKind.PRESENCE));
  }

  double[] atAbsences(double[] values) {
    return FoldRows.pick(values, samples.rowsOf(SampleKind.ABSENCE));
  }

  boolean hasAbsences() {
    return samples.kinds().contains(SampleKind.ABSENCE);
  }
}
