package org.rangecast.model.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Divides samples for cross-validation without regard to place. Presences, absences and background
 * are each divided on their own, so that every part holds its share of each.
 */
public final class Splits {
  private Splits() {}

  /**
   * One split per distinct positive number, in ascending order, which tests on the rows with that
   * number. A row numbered 0 is always trained on.
   */
  public static List<Split> ofFolds(int[] folds) {
    return ofFolds(1, folds);
  }

  /** {@code repeats} rounds of k folds, whose sizes differ by at most 1 in each kind. */
  public static List<Split> kFolds(
      List<SampleKind> kinds, int k, int repeats, SplittableRandom random) {
    List<Split> splits = new ArrayList<>();
    for (int repeat = 1; repeat <= repeats; repeat++) {
      int[] folds = new int[kinds.size()];
      for (int[] rows : rowsByKind(kinds)) {
        shuffle(rows, random);
        deal(rows, k, folds);
      }
      splits.addAll(ofFolds(repeat, folds));
    }
    return splits;
  }

  /**
   * As many folds as the rarest kind has rows. Each kind is numbered in input order, starting again
   * after the last fold.
   */
  public static List<Split> leaveOneOut(List<SampleKind> kinds) {
    List<int[]> byKind = rowsByKind(kinds);
    int count = byKind.stream().mapToInt(rows -> rows.length).min().orElse(1);
    int[] folds = new int[kinds.size()];
    byKind.forEach(rows -> deal(rows, count, folds));
    return ofFolds(folds);
  }

  /**
   * Splits that each train on ⌊share · rows⌋ rows of each kind, but at least one, and test on the
   * rest. They are numbered as the folds of one round.
   */
  public static List<Split> subsamples(
      List<SampleKind> kinds, int count, double share, SplittableRandom random) {
    List<Split> splits = new ArrayList<>();
    for (int fold = 1; fold <= count; fold++) {
      byte[] times = new byte[kinds.size()];
      for (int[] rows : rowsByKind(kinds)) {
        shuffle(rows, random);
        for (int i = 0; i < draws(rows.length, share); i++) {
          times[rows[i]] = 1;
        }
      }
      splits.add(new Split(1, fold, times));
    }
    return splits;
  }

  /** Like {@link #subsamples}, but drawn with replacement: a row drawn twice counts twice. */
  public static List<Split> bootstraps(
      List<SampleKind> kinds, int count, double share, SplittableRandom random) {
    List<Split> splits = new ArrayList<>();
    for (int fold = 1; fold <= count; fold++) {
      byte[] times = new byte[kinds.size()];
      for (int[] rows : rowsByKind(kinds)) {
        for (int i = 0; i < draws(rows.length, share); i++) {
          times[rows[random.nextInt(rows.length)]]++;
        }
      }
      splits.add(new Split(1, fold, times));
    }
    return splits;
  }

  /** Puts the values in random order, by the method of Fisher and Yates. */
  public static void shuffle(int[] values, SplittableRandom random) {
    for (int i = values.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int value = values[i];
      values[i] = values[other];
      values[other] = value;
    }
  }

  private static List<Split> ofFolds(int repeat, int[] folds) {
    List<Split> splits = new ArrayList<>();
    for (int fold : Arrays.stream(folds).filter(f -> f > 0).distinct().sorted().toArray()) {
      byte[] times = new byte[folds.length];
      for (int row = 0; row < folds.length; row++) {
        times[row] = (byte) (folds[row] == fold ? 0 : 1);
      }
      splits.add(new Split(repeat, fold, times));
    }
    return splits;
  }

  private static void deal(int[] rows, int k, int[] folds) {
    for (int i = 0; i < rows.length; i++) {
      folds[rows[i]] = i % k + 1;
    }
  }

  private static int draws(int rows, double share) {
    // The allowance keeps 0.7 · 90, which is 62.999… in floating point, at 63.
    return Math.max(1, (int) (share * rows + 1e-9));
  }

  private static List<int[]> rowsByKind(List<SampleKind> kinds) {
    return Arrays.stream(SampleKind.values())
        .map(kind -> IntStream.range(0, kinds.size()).filter(r -> kinds.get(r) == kind).toArray())
        .filter(rows -> rows.length > 0)
        .toList();
  }
}
