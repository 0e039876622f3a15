package org.rangecast.model.maps;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.consensus.TrainingRange;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.Study;

/** What to do beyond the training range, and the continuous variables that it holds for. */
public record ExtrapolationRule(Extrapolation kind, List<String> variables) {
  public static final ExtrapolationRule FREE = new ExtrapolationRule(Extrapolation.FREE, List.of());

  record Written(Extrapolation extrapolation, @Nullable List<String> extrapolationVariables) {}

  /** The rule in a study's {@code projection} section, held against the models' variables. */
  public static ExtrapolationRule of(Study study, ModelSet models) {
    Written written = study.section("/projection", Written.class);
    List<String> continuous =
        models.ranges().stream()
            .map(TrainingRange::variable)
            .filter(variable -> !variable.categorical())
            .map(Variable::name)
            .toList();
    List<String> named = written.extrapolationVariables();
    List<String> variables = named == null ? continuous : named;
    for (String name : variables) {
      if (!continuous.contains(name)) {
        throw study.fault(
            "/projection/extrapolation_variables",
            name + " is not a continuous variable of the models.",
            "Choose among " + String.join(", ", continuous) + ".");
      }
    }
    return written.extrapolation() == Extrapolation.FREE
        ? FREE
        : new ExtrapolationRule(written.extrapolation(), variables);
  }
}
