package org.rangecast.calibration.candidate;

import java.util.ArrayList;
import java.util.List;

/** Cuts a grid into batches of about equal work. No result depends on where the cuts fall. */
public final class Batches {
  /** The work of a batch, in values (rows × variables) fitted by the cheapest kind of model. */
  public static final long USUAL_WORK = 4_000_000;

  /** Keeps a task's message well below Kafka's usual limit of 1 MB. */
  private static final int MOST_CANDIDATES = 400;

  private static final int PIECEWISE_COST = 5;
  private static final int LEARNER_COST = 25;

  private Batches() {}

  /**
   * The candidates in their order, with at least one in each batch.
   *
   * @param rowsFitted the table's rows times the fits that each candidate needs
   */
  public static List<List<Candidate>> of(List<Candidate> candidates, long rowsFitted, long work) {
    List<List<Candidate>> batches = new ArrayList<>();
    int first = 0;
    long gathered = 0;
    for (int i = 0; i < candidates.size(); i++) {
      Candidate candidate = candidates.get(i);
      gathered += rowsFitted * candidate.variables().size() * cost(candidate);
      if (gathered >= work || i + 1 - first == MOST_CANDIDATES || i + 1 == candidates.size()) {
        batches.add(candidates.subList(first, i + 1));
        first = i + 1;
        gathered = 0;
      }
    }
    return batches;
  }

  private static int cost(Candidate candidate) {
    if (!candidate.modelsDensity()) {
      return LEARNER_COST;
    }
    String features = candidate.settings().path("features").asText();
    return features.contains("h") || features.contains("t") ? PIECEWISE_COST : 1;
  }
}
