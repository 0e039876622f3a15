package org.rangecast.partition.preparation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Split;
import org.rangecast.partition.places.Sites;

/** How many rows of each kind one split tests on. */
record FoldCount(int repeat, int fold, int presences, int absences, int background) {
  static FoldCount of(Split split, List<SampleKind> kinds) {
    int[] tested = split.testRows();
    return new FoldCount(
        split.repeat(),
        split.fold(),
        count(tested, kinds, SampleKind.PRESENCE),
        count(tested, kinds, SampleKind.ABSENCE),
        count(tested, kinds, SampleKind.BACKGROUND));
  }

  /** Warns of folds that lack a kind of sample, and refuses one that leaves nothing to contrast. */
  static void review(List<FoldCount> counts, Sites all, Job job) {
    int others = all.rows() - all.count(SampleKind.PRESENCE);
    for (FoldCount count : counts) {
      if (count.absences + count.background == others) {
        throw job.fault(
            "folds",
            "Fold %d holds all the absences and background, which leaves none to train on."
                .formatted(count.fold),
            "Use other folds or more background, or draw it with within: fold.");
      }
    }
    warnIfNone(counts, FoldCount::presences, "presence", job.journal());
    if (all.kinds().contains(SampleKind.ABSENCE)) {
      warnIfNone(counts, FoldCount::absences, "absence", job.journal());
    }
    if (all.kinds().contains(SampleKind.BACKGROUND)) {
      warnIfNone(counts, FoldCount::background, "background", job.journal());
    }
  }

  private static void warnIfNone(
      List<FoldCount> counts, ToIntFunction<FoldCount> rows, String kind, Journal journal) {
    String folds =
        counts.stream()
            .filter(count -> rows.applyAsInt(count) == 0)
            .map(count -> Integer.toString(count.fold))
            .distinct()
            .collect(Collectors.joining(", "));
    if (!folds.isEmpty()) {
      journal.warn(
          "There is no %s to test on in fold %s, so some of its scores are undefined.",
          kind, folds);
    }
  }

  private static int count(int[] rows, List<SampleKind> kinds, SampleKind kind) {
    return (int) Arrays.stream(rows).filter(row -> kinds.get(row) == kind).count();
  }
}
