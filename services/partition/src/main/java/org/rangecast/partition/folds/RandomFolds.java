package org.rangecast.partition.folds;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Split;
import org.rangecast.model.sample.Splits;

/** The methods that ignore where samples lie. They divide each kind of sample on its own. */
public sealed interface RandomFolds extends FoldMethod {
  /** Each split is a fit of every candidate, and is stored with a byte for every row. */
  int MOST_SPLITS = 1000;

  /** Splits of at least two presences, each with a presence to train on and one to test on. */
  List<Split> split(List<SampleKind> kinds, SplittableRandom random);

  /** Words that end the sentence "The samples were divided …". */
  String description();

  /** k folds of nearly equal size, dealt again for each repeat. */
  record KFold(int k, int repeats) implements RandomFolds {
    public KFold {
      if (k * repeats > MOST_SPLITS) {
        throw new IllegalArgumentException("k times repeats must not exceed " + MOST_SPLITS + ".");
      }
    }

    @Override
    public List<Split> split(List<SampleKind> kinds, SplittableRandom random) {
      int presences = Collections.frequency(kinds, SampleKind.PRESENCE);
      if (presences < k) {
        throw new InputFault(
            "%d presences are too few for %d folds.".formatted(presences, k),
            "Set k to at most %d, leave it out, or thin less.".formatted(presences));
      }
      return Splits.kFolds(kinds, k, repeats, random);
    }

    @Override
    public String description() {
      return "at random into " + k + " folds" + (repeats > 1 ? ", " + repeats + " times" : "");
    }
  }

  /** A fold for each row of the rarest kind, which is usually the presences. */
  record LeaveOneOut() implements RandomFolds {
    @Override
    public List<Split> split(List<SampleKind> kinds, SplittableRandom random) {
      int rarest =
          kinds.stream().distinct().mapToInt(k -> Collections.frequency(kinds, k)).min().orElse(0);
      if (rarest < 2 || rarest > MOST_SPLITS) {
        throw new InputFault(
            "Leaving one out would give %d folds, but 2 to %d are possible."
                .formatted(rarest, MOST_SPLITS),
            "Use method: kfold.");
      }
      return Splits.leaveOneOut(kinds);
    }

    @Override
    public String description() {
      return "by leaving one out";
    }
  }

  /** Splits that each train on a share of the rows, and test on exactly the rest. */
  record Subsample(int repeats, double share) implements RandomFolds {
    @Override
    public List<Split> split(List<SampleKind> kinds, SplittableRandom random) {
      return Splits.subsamples(kinds, repeats, share, random);
    }

    @Override
    public String description() {
      return String.format(
          Locale.ROOT, "by %d random subsamples that each train on %.0f %%", repeats, 100 * share);
    }
  }

  /** Splits that train on rows drawn with replacement, and test on those never drawn. */
  record Bootstrap(int repeats, double share) implements RandomFolds {
    @Override
    public List<Split> split(List<SampleKind> kinds, SplittableRandom random) {
      return Splits.bootstraps(kinds, repeats, share, random);
    }

    @Override
    public String description() {
      return String.format(
          Locale.ROOT, "by %d bootstraps that each draw %.0f %%", repeats, 100 * share);
    }
  }
}
