package org.rangecast.cleaning.outliers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.random.Seeds;

/**
 * Flags the fossils that are far from the rest of their taxon in space and time, as
 * CoordinateCleaner does (Zizka et al. 2019). In each draw every fossil gets an age at random from
 * its range, and two fossils are G + T · max G / max T apart, rounded to whole km, where G is their
 * distance and T the difference of their ages. A fossil is flagged if its mean distance is above
 * the fence in more than half of the draws.
 *
 * @param wholeTable whether all records form one group, in which pairs with G = 0 or T = 0 do not
 *     count
 */
public record SpaceTimeOutlier(
    Fence method, double multiplier, int draws, boolean wholeTable, int minimum)
    implements RecordTest {

  @Override
  public String explanation() {
    return "The fossil is unusually far in space and time from the others"
        + (wholeTable ? "." : " of its taxon.");
  }

  @Override
  public boolean needsWholeTable() {
    return wholeTable;
  }

  @Override
  public Finding run(Records records, Context context) {
    return Ages.test(
        records,
        ages -> {
          var groups =
              wholeTable
                  ? List.of(new Records.Taxon("", records.valid().toArray()))
                  : records.taxa();
          var tested = groups.stream().filter(group -> group.members().length >= minimum).toList();
          var flagged = new BitSet();
          for (Records.Taxon group : tested) {
            var random = Seeds.stream(context.seed(), "space-time-outlier/" + group.name());
            flag(records, ages, group.members(), random).forEach(flagged::set);
          }
          return tested.isEmpty()
              ? Finding.notRun("It needs " + minimum + " records of a taxon.")
              : Finding.of(flagged);
        });
  }

  private IntStream flag(Records records, Ages ages, int[] members, SplittableRandom random) {
    var places =
        DistinctPlaces.of(
            Arrays.stream(members).mapToDouble(i -> round(records.x(i), 10)).toArray(),
            Arrays.stream(members).mapToDouble(i -> round(records.y(i), 10)).toArray());
    double widest = 0;
    for (int a = 0; a < places.size(); a++) {
      for (int b = 0; b < a; b++) {
        widest = Math.max(widest, Arcs.RADIUS_KM * places.arc(a, b));
      }
    }
    int[] caught = new int[members.length];
    for (int draw = 0; draw < draws; draw++) {
      double[] drawn = new double[members.length];
      for (int k = 0; k < drawn.length; k++) {
        double range = ages.range(members[k]);
        drawn[k] =
            range >= 0
                ? round(ages.least()[members[k]] + range * random.nextDouble(), 100)
                : Double.NaN;
      }
      double[] means = meanDistances(places, drawn, widest);
      double fence = method.of(means, multiplier);
      for (int k = 0; k < means.length; k++) {
        caught[k] += means[k] > fence ? 1 : 0;
      }
    }
    return IntStream.range(0, members.length)
        .filter(k -> 2 * caught[k] > draws)
        .map(k -> members[k]);
  }

  private double[] meanDistances(DistinctPlaces places, double[] ages, double widest) {
    var known = Arrays.stream(ages).filter(age -> !Double.isNaN(age)).summaryStatistics();
    double longest = known.getMax() - known.getMin();
    double[] sums = new double[ages.length];
    int[] pairs = new int[ages.length];
    for (int a = 0; a < ages.length; a++) {
      for (int b = 0; b < a; b++) {
        double space = Arcs.RADIUS_KM * places.arc(places.placeOf()[a], places.placeOf()[b]);
        double time = Math.abs(ages[a] - ages[b]);
        if (!wholeTable || (space > 0 && time > 0)) {
          double apart = Math.rint(space + (time > 0 ? time * widest / longest : 0));
          sums[a] += apart;
          sums[b] += apart;
          pairs[a]++;
          pairs[b]++;
        }
      }
    }
    Arrays.setAll(sums, a -> sums[a] / (wholeTable ? pairs[a] : ages.length));
    return sums;
  }

  /** The nearer of the two neighbouring multiples of 1 / scale, and on a tie the even one. */
  private static double round(double value, double scale) {
    double below = Math.floor(value * scale);
    double down = value - below / scale;
    double up = (below + 1) / scale - value;
    return (down < up || (down == up && below % 2 == 0) ? below : below + 1) / scale;
  }
}
