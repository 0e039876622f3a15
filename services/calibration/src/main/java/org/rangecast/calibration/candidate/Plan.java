package org.rangecast.calibration.candidate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;

/**
 * What to fit for one species.
 *
 * @param table the {@code Samples} to fit to, which begin with the species' own
 * @param weights for the default model, each candidate's weight in the ensemble
 * @param smallModels whether the candidates are an ensemble of small models
 * @param notes sentences that tell the user what is fitted
 */
public record Plan(
    ArtifactRef table,
    List<Candidate> candidates,
    @Nullable List<Double> weights,
    boolean smallModels,
    List<String> notes) {

  /** Whether no two candidates compete, so that each gets its final fits at once. */
  public boolean uncontested() {
    return weights != null
        || candidates.size()
            == candidates.stream()
                .map(c -> List.of(c.algorithm().name(), smallModels ? c.variables() : List.of()))
                .distinct()
                .count();
  }

  /** The weights of some of the candidates, if there are any. */
  public @Nullable List<Double> weightsOf(List<Candidate> some) {
    List<Double> all = weights;
    return all == null ? null : some.stream().map(c -> all.get(candidates.indexOf(c))).toList();
  }
}
