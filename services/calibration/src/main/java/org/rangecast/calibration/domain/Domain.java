package org.rangecast.calibration.domain;

import java.util.Arrays;
import java.util.List;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.calibration.numeric.Draws;
import org.rangecast.model.fitted.DomainModel;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;

/**
 * Domain, which only remembers the presences: see {@link DomainModel}.
 *
 * @param decay predicts exp(−d / d̄), where d̄ is the background's mean distance. That spans 0 to
 *     1, so that it can be averaged with other models.
 */
public record Domain(Range range, boolean decay) implements Algorithm {
  /** How many background rows the mean distance is taken over. */
  private static final int MOST_BACKGROUND = 2000;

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
    var model = new DomainModel(presences.names(), categorical, ranges, points, null);
    if (decay) {
      int[] background = Draws.evenly(set.zeros(SampleKind.BACKGROUND), MOST_BACKGROUND);
      double mean =
          Columns.mean(model.distances(set.predictors().take(background)), background.length);
      model = new DomainModel(presences.names(), categorical, ranges, points, mean > 0 ? mean : 1);
    }
    return Fit.of(model, List.of());
  }

  @Override
  public boolean memorises() {
    return true;
  }
}
