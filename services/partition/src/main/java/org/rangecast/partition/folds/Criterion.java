package org.rangecast.partition.folds;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rangecast.metrics.SortedValues;

/** The scores by which flexsdm narrows layouts down to one, keeping the best quartile of each. */
enum Criterion {
  AUTOCORRELATION,
  DISSIMILARITY,
  EVEN_PRESENCES,
  EVEN_ABSENCES;

  static final List<Criterion> SEPARATION_FIRST =
      List.of(AUTOCORRELATION, DISSIMILARITY, EVEN_PRESENCES, EVEN_ABSENCES);
  static final List<Criterion> EVENNESS_FIRST =
      List.of(EVEN_PRESENCES, EVEN_ABSENCES, AUTOCORRELATION, DISSIMILARITY);

  /**
   * Applies the criteria in turn, over and over, until one layout is left. The later one wins when
   * two are left after a test of evenness, or when a whole round removes none.
   */
  static LayoutScore choose(List<LayoutScore> candidates, List<Criterion> order) {
    Set<List<Double>> seen = new HashSet<>();
    List<LayoutScore> left = new ArrayList<>(candidates);
    left.removeIf(candidate -> !seen.add(candidate.scores()));
    int before;
    do {
      before = left.size();
      for (Criterion criterion : order) {
        criterion.keepBestQuartile(left);
        if (left.size() == 2 && (criterion == EVEN_PRESENCES || criterion == EVEN_ABSENCES)) {
          left.remove(0);
        }
      }
    } while (left.size() < before);
    return left.get(left.size() - 1);
  }

  private void keepBestQuartile(List<LayoutScore> left) {
    double quartile =
        SortedValues.quantile(left.stream().mapToDouble(this::cost).sorted().toArray(), 0.25);
    left.removeIf(candidate -> cost(candidate) > quartile);
  }

  private double cost(LayoutScore candidate) {
    return switch (this) {
      case AUTOCORRELATION -> candidate.autocorrelation();
      case DISSIMILARITY -> -candidate.dissimilarity();
      case EVEN_PRESENCES -> candidate.sdPresences();
      case EVEN_ABSENCES -> candidate.sdAbsences();
    };
  }
}
