package org.rangecast.calibration.domain;

import java.util.Arrays;
import java.util.List;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.model.fitted.DomainModel;
import org.rangecast.model.sample.Predictors;

/** Domain, which only remembers the presences: see {@link DomainModel}. */
public record Domain(Range range) implements Algorithm {
  /** The rows whose range scales each predictor's differences. */
  public enum Range {
    PRESENCES,
    ALL
  }

  @Override
  public Fit fit(TrainingSet set, long seed) {
    int[] rows = set.presences();
    set.requireUsableValues();
    Predictors presences = set.predictors().take(rows);
    Predictors scaling = range == Range.PRESENCES ? presences : set.predictors();
    int count = presences.variables().size();
    boolean[] categorical = new boolean[count];
    double[] ranges = new double[count];
    for (int v = 0; v < count; v++) {
      categorical[v] = presences.variables().get(v).categorical();
      var values = Arrays.stream(scaling.columns()[v]).summaryStatistics();
      ranges[v] = categorical[v] ? 0 : values.getMax() - values.getMin();
    }
    double[][] points = Columns.transposed(presences.columns(), rows.length);
    return Fit.of(new DomainModel(presences.names(), categorical, ranges, points), List.of());
  }

  @Override
  public boolean memorises() {
    return true;
  }
}
