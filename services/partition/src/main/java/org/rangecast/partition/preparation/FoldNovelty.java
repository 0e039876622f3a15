package org.rangecast.partition.preparation;

import java.util.ArrayList;
import java.util.List;
import org.rangecast.model.consensus.TrainingRange;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Split;
import org.rangecast.model.sample.Variable;
import org.rangecast.partition.places.Sites;

/**
 * A test row that its fold's model can only extrapolate to.
 *
 * @param row its position among the samples, from 0
 * @param variables those in which it lies outside the training rows' range, or has an unseen level
 */
record FoldNovelty(Split split, int row, List<Variable> variables) {
  /** Every such presence and absence, and the background rows that have an unseen level. */
  static List<FoldNovelty> find(Sites all, List<Split> splits) {
    List<FoldNovelty> found = new ArrayList<>();
    for (Split split : splits) {
      List<TrainingRange> ranges = TrainingRange.of(all.values().take(split.trainingRows()));
      for (int row : split.testRows()) {
        boolean background = all.kinds().get(row) == SampleKind.BACKGROUND;
        List<Variable> novel = new ArrayList<>();
        for (int j = 0; j < ranges.size(); j++) {
          Variable variable = ranges.get(j).variable();
          if ((variable.categorical() || !background)
              && !ranges.get(j).contains(all.values().columns()[j][row])) {
            novel.add(variable);
          }
        }
        if (!novel.isEmpty()) {
          found.add(new FoldNovelty(split, row, novel));
        }
      }
    }
    return found;
  }

  static void report(List<FoldNovelty> found, Sites all, Journal journal) {
    List<FoldNovelty> presences =
        found.stream().filter(f -> all.kinds().get(f.row) == SampleKind.PRESENCE).toList();
    if (!presences.isEmpty()) {
      journal.note(
          "Of the presences, %,d would be scored by extrapolation, outside the training range of"
              + " their fold.",
          presences.stream().mapToInt(FoldNovelty::row).distinct().count());
    }
    List<String> categories = categories(found);
    if (!categories.isEmpty()) {
      String finding =
          "A level of %s is absent from the training rows of a fold, so testing on it is extrapolation."
              .formatted(String.join(", ", categories));
      (categories(presences).isEmpty() ? journal.notes : journal.warnings).add(finding);
    }
  }

  private static List<String> categories(List<FoldNovelty> found) {
    return found.stream()
        .flatMap(novelty -> novelty.variables.stream())
        .filter(Variable::categorical)
        .map(Variable::name)
        .distinct()
        .toList();
  }
}
