package org.rangecast.calibration.consensus;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.fitted.FittedModel;
import org.rangecast.model.sample.Predictors;

/** Some places, at which each fit is predicted only once on each scale. */
public final class Places {
  private final BiFunction<FittedModel, MapScale, double[]> predict;
  private final Places area;
  private final Map<MapScale, IdentityHashMap<FittedModel, double[]>> known =
      new EnumMap<>(MapScale.class);

  /** The calibration table, over which cumulative output is summed. */
  Places(Predictors table) {
    predict = (fit, scale) -> fit.predict(table, scale.output());
    area = this;
  }

  /** Other places, where a fit's values are given by a function. */
  Places(BiFunction<FittedModel, MapScale, double[]> predict, Places table) {
    this.predict = predict;
    area = table;
  }

  /** One fit's values, which must not be changed. */
  public double[] of(FittedModel fit, MapScale scale) {
    var onScale = known.computeIfAbsent(scale, unused -> new IdentityHashMap<>());
    double[] values = onScale.get(fit);
    if (values == null) {
      values =
          scale == MapScale.CUMULATIVE
              ? MapScale.accumulate(of(fit, MapScale.RAW), area.of(fit, MapScale.RAW))
              : predict.apply(fit, scale);
      onScale.put(fit, values);
    }
    return values;
  }
}
