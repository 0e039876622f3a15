package org.rangecast.uncertainty.extrapolation;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.consensus.Components;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.consensus.TrainingRange;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Variable;

/**
 * The environments that the models saw: the whole calibration table, in the models' variables.
 *
 * @param inputs the layers that those variables are made from
 * @param table the variables by which extrapolation is judged
 * @param used those that some final fit depends on
 */
@StoredFormat(name = "training-environments", version = 1)
public record Training(
    List<String> inputs, @Nullable Components components, Predictors table, List<String> used) {

  /** The variables by which extrapolation is judged. */
  public enum Scope {
    ALL,
    USED
  }

  /** The table's shape, which decides what maps there are and what they cost. */
  public record Names(List<String> continuous, List<String> categorical, int rows) {}

  public static Training of(ModelSet models, Samples samples, Scope scope) {
    Set<String> used =
        models.fits().stream()
            .flatMap(fit -> fit.usedVariables().stream())
            .collect(Collectors.toSet());
    List<String> all =
        models.ranges().stream().map(TrainingRange::variable).map(Variable::name).toList();
    List<String> inUse = all.stream().filter(used::contains).toList();
    // A model without any term still has to be judged by something.
    List<String> judged = scope == Scope.USED && !inUse.isEmpty() ? inUse : all;
    return new Training(
        models.inputs().stream().map(Variable::name).toList(),
        models.components(),
        models.transform(samples.predictors()).select(judged),
        inUse);
  }

  public Names names() {
    return new Names(namesOf(false), namesOf(true), table.rows());
  }

  /** The table's variables, from the {@link #inputs}. */
  Predictors transform(Predictors layers) {
    return (components == null ? layers : components.apply(layers)).select(table.names());
  }

  private List<String> namesOf(boolean categorical) {
    return table.variables().stream()
        .filter(variable -> variable.categorical() == categorical)
        .map(Variable::name)
        .toList();
  }
}
