package org.rangecast.calibration.selection;

import java.util.List;
import java.util.Objects;
import org.rangecast.calibration.candidate.Candidate;
import org.rangecast.calibration.scoring.CandidateScores;

/** A scored candidate on its way through selection, which ends with a fate and its reason. */
public final class Contender {
  private final String id;
  private final CandidateScores scores;
  private final List<CandidateScores.AtLevel> levels;
  private Fate fate = Fate.SELECTED;
  private String reason = "";
  private double deltaAicc = Double.NaN;

  /** The candidate with this place in the grid, counted from 1. */
  Contender(int number, CandidateScores scores, SelectionRule rule) {
    id = scores.candidate().algorithm().name() + "-" + number;
    levels = rule.levels().stream().map(scores::at).toList();
    this.scores = scores.withoutFolds();
  }

  public String id() {
    return id;
  }

  public Candidate candidate() {
    return scores.candidate();
  }

  public Fate fate() {
    return fate;
  }

  public String reason() {
    return reason;
  }

  CandidateScores scores() {
    return scores;
  }

  /** Its scores at each of {@link SelectionRule#levels}. */
  List<CandidateScores.AtLevel> levels() {
    return levels;
  }

  double omission() {
    return levels.get(0).omission().mean();
  }

  double partialRocP() {
    return levels.get(0).p().mean();
  }

  double aicc() {
    return Objects.requireNonNullElse(scores.aicc(), Double.NaN);
  }

  /** Its AICc above the lowest of those that passed the other tests; NaN if it did not. */
  double deltaAicc() {
    return deltaAicc;
  }

  void compareAicc(double lowest) {
    deltaAicc = aicc() - lowest;
  }

  void decide(Fate decided, String why) {
    fate = decided;
    reason = why;
  }
}
