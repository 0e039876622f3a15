package org.rangecast.calibration.results;

import org.rangecast.calibration.consensus.Lineup;
import org.rangecast.calibration.consensus.Places;
import org.rangecast.calibration.scoring.FoldRows;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;

/**
 * Independent records, ready to be predicted.
 *
 * @param predictors in the models' variables
 */
record Survey(Samples samples, Predictors predictors, Places places) {

  static Survey of(Samples samples, Lineup lineup) {
    Predictors predictors = lineup.chosen().modelSet().transform(samples.predictors());
    return new Survey(samples, predictors, lineup.table().at(predictors));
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
