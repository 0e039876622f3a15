package org.rangecast.calibration.scoring;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.candidate.Candidate;
import org.rangecast.metrics.selection.Omission;
import org.rangecast.metrics.selection.PartialRoc;

/**
 * All that any selection rule needs to know of a candidate, so that none has to refit it.
 *
 * @param failure why one of its fits failed; it then has no scores
 * @param parameters of the fit to the whole table, like {@code aicc} and {@code concave}
 * @param omission for each fold that tests a presence, like {@code partialRoc}
 */
public record CandidateScores(
    Candidate candidate,
    @Nullable String failure,
    @Nullable Integer parameters,
    @Nullable Double aicc,
    boolean concave,
    Map<Metric, Spread> metrics,
    List<Omission> omission,
    List<PartialRoc> partialRoc) {

  /** The scores that depend on the percentage of presences that may be wrong, rounded. */
  public record AtLevel(Spread omission, Spread ratio, Spread p) {}

  public static CandidateScores failed(Candidate candidate, String failure) {
    return new CandidateScores(
        candidate, failure, null, null, false, Map.of(), List.of(), List.of());
  }

  public Spread metric(Metric metric) {
    return metrics.getOrDefault(metric, new Spread(Double.NaN, Double.NaN));
  }

  public AtLevel at(double percent) {
    List<PartialRoc.Result> tests = partialRoc.stream().map(fold -> fold.at(percent)).toList();
    return new AtLevel(
        Spread.of(omission, fold -> fold.at(percent)).rounded(),
        Spread.of(tests, PartialRoc.Result::ratio).rounded(),
        Spread.of(tests, PartialRoc.Result::p).rounded());
  }

  /** Without what it holds per test presence, which a large grid cannot keep in memory. */
  public CandidateScores withoutFolds() {
    return new CandidateScores(
        candidate, failure, parameters, aicc, concave, metrics, List.of(), List.of());
  }
}
