package org.rangecast.partition.spatial;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.sample.Variable;

/**
 * Which spatial predictors to make. The last four keys concern {@link SpatialPredictor#DISTANCE}.
 *
 * @param invert whether to give 1 − dᵖ/(greatest dᵖ), which is 1 at a presence
 * @param matrix a file of distances between a prepared table's rows, to use in place of a metric
 */
public record SpatialSettings(
    List<SpatialPredictor> add,
    Use use,
    Metric metric,
    double power,
    boolean invert,
    @Nullable String matrix) {

  /** What they are made for. */
  public enum Use {
    /** To be written out, and fitted and projected with the other variables. */
    PREDICTOR,
    /** Only to be written out. */
    LAYER
  }

  public SpatialSettings {
    if (matrix != null && !add.equals(List.of(SpatialPredictor.DISTANCE))) {
      throw new IllegalArgumentException("A matrix gives only the predictor distance.");
    }
  }

  public List<Variable> variables() {
    return add.stream().map(predictor -> Variable.continuous(predictor.variableName())).toList();
  }

  /** The predictor {@link SpatialPredictor#DISTANCE} at a distance, given the greatest there is. */
  double scaled(double distance, double greatest) {
    if (invert) {
      return greatest == 0 ? 1 : 1 - StrictMath.pow(distance / greatest, power);
    }
    return StrictMath.pow(distance, power);
  }
}
