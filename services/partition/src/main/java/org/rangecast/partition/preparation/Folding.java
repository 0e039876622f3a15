package org.rangecast.partition.preparation;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Split;
import org.rangecast.model.sample.Splits;
import org.rangecast.partition.folds.RandomFolds;
import org.rangecast.partition.folds.SpatialFolds;
import org.rangecast.partition.folds.Zones;
import org.rangecast.partition.places.Sites;

/**
 * The folds of one species. Spatial ones are laid out on the thinned records, before other places
 * are drawn; a table's own folds come before any method.
 *
 * @param zones null unless the folds are spatial
 */
record Folding(Job job, boolean given, @Nullable Zones zones) {
  static Folding plan(Sites samples, Lookup lookup, Job job) {
    boolean given =
        Arrays.stream(samples.rowsOf(SampleKind.PRESENCE))
            .anyMatch(row -> samples.folds()[row] != Sites.NO_FOLD);
    if (given || !(job.settings().folds() instanceof SpatialFolds method)) {
      return new Folding(job, given, null);
    }
    job.work().progress("laying out folds");
    Sites records = samples.without(SampleKind.BACKGROUND);
    return new Folding(
        job,
        false,
        job.under("folds", () -> method.zones(records, Frames.of(samples, lookup), job.seed())));
  }

  /** The method as the study spells it, or {@code given}. */
  String methodName() {
    return given ? "given" : job.work().study().document().at("/partition/folds/method").asText();
  }

  /** Divides the samples that the plan was made for, and the rows that were added after them. */
  List<Split> split(Sites all) {
    SplittableRandom random = Seeds.stream(job.seed(), "folds");
    if (zones != null) {
      job.journal().note("The samples were divided %s.", zones.description());
      return Splits.ofFolds(foldsByZone(all, zones));
    }
    if (given) {
      return givenSplits(all, random);
    }
    RandomFolds method = randomMethod(all.count(SampleKind.PRESENCE));
    job.journal().note("The samples were divided %s.", method.description());
    return job.under("folds", () -> method.split(all.kinds(), random));
  }

  private RandomFolds randomMethod(int presences) {
    var method = (RandomFolds) job.settings().folds();
    if (method instanceof RandomFolds.KFold folds
        && folds.k() > presences
        && !job.written("folds/k")) {
      job.journal()
          .warn(
              "With only %d presences there are %d folds instead of %d, and the scores are very"
                  + " uncertain.",
              presences, presences, folds.k());
      return new RandomFolds.KFold(presences, folds.repeats());
    }
    return method;
  }

  private static int[] foldsByZone(Sites all, Zones zones) {
    int[] folds = new int[all.rows()];
    int records = 0;
    for (int row = 0; row < folds.length; row++) {
      boolean planned =
          all.kinds().get(row) != SampleKind.BACKGROUND && records < zones.folds().length;
      folds[row] =
          planned
              ? zones.folds()[records++]
              : zones.map().foldAt(all.x()[row], all.y()[row], all.valuesAt(row));
    }
    return folds;
  }

  private List<Split> givenSplits(Sites all, SplittableRandom random) {
    int[] folds = all.folds().clone();
    int[] numbers = Arrays.stream(folds).filter(fold -> fold > 0).distinct().sorted().toArray();
    int[] ofPresences = Arrays.stream(all.only(SampleKind.PRESENCE).folds()).distinct().toArray();
    if (ofPresences.length < 2 || numbers.length > RandomFolds.MOST_SPLITS) {
      throw job.work()
          .study()
          .fault(
              "/samples/fold",
              ofPresences.length < 2
                  ? "All presences are in one fold, which leaves none to train or to test on."
                  : "There are %d folds, but at most %d are possible."
                      .formatted(numbers.length, RandomFolds.MOST_SPLITS),
              "Divide the presences into a few folds, or leave out the fold column.");
    }
    for (SampleKind kind : SampleKind.values()) {
      int[] open =
          all.rowsWhere(row -> all.kinds().get(row) == kind && folds[row] == Sites.NO_FOLD);
      Splits.shuffle(open, random);
      for (int i = 0; i < open.length; i++) {
        folds[open[i]] = numbers[i % numbers.length];
      }
    }
    job.journal()
        .note(
            "The table's own %d folds were used%s.",
            numbers.length,
            Arrays.equals(folds, all.folds()) ? "" : "; rows without one were dealt at random");
    if (job.written("folds")) {
      job.journal().warn("The table has its own folds, so partition.folds was not used.");
    }
    return Splits.ofFolds(folds);
  }
}
