package org.rangecast.calibration.recipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangecast.calibration.numeric.Draws;
import org.rangecast.calibration.scoring.FoldRows;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Split;

/**
 * A species' samples followed by a target-group background (Phillips et al. 2009): the places where
 * its group was recorded, which share its sampling bias. A few random background places join them,
 * so that conditions that nobody sampled do not look suitable for want of evidence. The added rows
 * are pseudo-absences, which tells them from the samples' own background.
 */
final class TargetGroupTable {
  /** The random places added for each place of the group. */
  static final double RANDOM_SHARE = 0.15;

  private static final int MOST_PLACES = 10_000;
  private static final int MOST_FOLD_GUIDES = 2_000;

  private TargetGroupTable() {}

  /** From samples of presences and background, without weights. */
  static Samples of(Samples samples, Samples group, SplittableRandom random) {
    int[] places = some(IntStream.range(0, group.rows()).toArray(), MOST_PLACES, random);
    int[] background = samples.rowsOf(SampleKind.BACKGROUND);
    int[] extra = some(background, (int) Math.ceil(RANDOM_SHARE * places.length), random);
    int[] guides =
        IntStream.concat(
                guides(samples, group, places, some(background, MOST_FOLD_GUIDES, random)),
                IntStream.of(extra))
            .toArray();

    List<SampleKind> kinds = new ArrayList<>(samples.kinds());
    kinds.addAll(Collections.nCopies(guides.length, SampleKind.ABSENCE));
    Predictors own = samples.predictors();
    double[][] columns =
        own.names().stream()
            .map(name -> joined(own.column(name), group.predictors().column(name), places, extra))
            .toArray(double[][]::new);
    return new Samples(
        kinds,
        joined(samples.x(), group.x(), places, extra),
        joined(samples.y(), group.y(), places, extra),
        new Predictors(own.variables(), columns),
        null,
        samples.splits().stream().map(split -> extended(split, guides, background)).toList());
  }

  /**
   * For each place, the sample whose folds it shares: the presence recorded there, or else the
   * nearest of some background rows. So spatial folds stay spatial.
   */
  private static IntStream guides(Samples samples, Samples group, int[] places, int[] background) {
    Map<List<Double>, Integer> presences = new HashMap<>();
    for (int row : samples.rowsOf(SampleKind.PRESENCE)) {
      if (!Double.isNaN(samples.x()[row])) {
        presences.putIfAbsent(List.of(samples.x()[row], samples.y()[row]), row);
      }
    }
    return IntStream.of(places)
        .map(
            place -> {
              double x = group.x()[place];
              double y = group.y()[place];
              Integer presence = presences.get(List.of(x, y));
              return presence != null ? presence : nearest(samples, background, x, y, place);
            });
  }

  /** Without coordinates, the rows take turns. */
  private static int nearest(Samples samples, int[] rows, double x, double y, int turn) {
    int nearest = rows[turn % rows.length];
    double least = Double.POSITIVE_INFINITY;
    for (int row : rows) {
      double east = samples.x()[row] - x;
      double north = samples.y()[row] - y;
      if (east * east + north * north < least) {
        least = east * east + north * north;
        nearest = row;
      }
    }
    return nearest;
  }

  /** A fold that leaves out no background leaves out none of the added rows either. */
  private static Split extended(Split split, int[] guides, int[] background) {
    byte[] before = split.timesTrained();
    boolean divided = IntStream.of(background).anyMatch(row -> before[row] == 0);
    byte[] times = Arrays.copyOf(before, before.length + guides.length);
    for (int added = 0; added < guides.length; added++) {
      times[before.length + added] = divided ? before[guides[added]] : 1;
    }
    return new Split(split.repeat(), split.fold(), times);
  }

  private static double[] joined(double[] own, double[] ofGroup, int[] places, int[] extra) {
    return Stream.of(own, FoldRows.pick(ofGroup, places), FoldRows.pick(own, extra))
        .flatMapToDouble(DoubleStream::of)
        .toArray();
  }

  private static int[] some(int[] rows, int most, SplittableRandom random) {
    return rows.length <= most
        ? rows
        : IntStream.of(Draws.subset(rows.length, most, random)).map(i -> rows[i]).toArray();
  }
}
