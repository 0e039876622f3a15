package org.rangecast.model.consensus;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.fitted.FittedModel;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;

/**
 * The final fits of one species, and the rule by which they make one map. To predict: {@link
 * #transform} the layers, predict with each of {@link #fits}, and {@link #combine}.
 *
 * @param inputs the layers or columns that the calibration table was made from
 * @param components the transform from the inputs to the models' variables, if there is one
 * @param ranges of the models' variables, after any transform, used by a model or not
 * @param ensemble how the models combine; null pools all fits of all models
 */
@StoredFormat(name = "model-set", version = 1)
public record ModelSet(
    List<Variable> inputs,
    @Nullable Components components,
    List<TrainingRange> ranges,
    List<SelectedModel> models,
    @Nullable Ensemble ensemble) {

  /** The models' variables, from predictors that hold the {@link #inputs} by name. */
  public Predictors transform(Predictors raw) {
    Predictors selected = raw.select(inputs.stream().map(Variable::name).toList());
    return components == null ? selected : components.apply(selected);
  }

  /** Every fit that predictions use, model by model. */
  public List<FittedModel> fits() {
    return models.stream().flatMap(model -> model.fits().stream()).toList();
  }

  /**
   * The scale to predict on when one is asked for. An ensemble's members always give their usual
   * suitability, as their weights and thresholds were found on it.
   */
  public MapScale scaleFor(MapScale asked) {
    return ensemble == null ? asked : MapScale.CLOGLOG;
  }

  /**
   * The consensus that maps show: the statistic over all fits pooled, or the ensemble of {@link
   * #perModel}. The result may be one of the given arrays.
   *
   * @param perFit one array of places for each of {@link #fits}, without gaps
   */
  public double[] combine(double[][] perFit, Statistic statistic) {
    return ensemble == null
        ? statistic.across(perFit)
        : ensemble.combine(perModel(perFit, statistic));
  }

  /** Each model's statistic over its own fits. */
  public double[][] perModel(double[][] perFit, Statistic statistic) {
    double[][] perModel = new double[models.size()][];
    int first = 0;
    for (int model = 0; model < perModel.length; model++) {
      int end = first + models.get(model).fits().size();
      perModel[model] = statistic.across(Arrays.copyOfRange(perFit, first, end));
      first = end;
    }
    return perModel;
  }

  /**
   * Each fit's values at places that are already transformed, unclamped.
   *
   * @param area the transformed places over which cumulative output is summed
   */
  public double[][] predictEach(Predictors places, MapScale scale, Predictors area) {
    return fits().stream()
        .map(fit -> scaleFor(scale).predict(fit, places, area))
        .toArray(double[][]::new);
  }
}
