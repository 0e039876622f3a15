package org.rangecast.cleaning.outliers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.flags.Wording;
import org.rangecast.cleaning.records.Records;
import org.rangecast.geo.distance.Sphere;
import org.rangecast.model.study.Length;

/**
 * Flags the records that are far from the rest of their species, as CoordinateCleaner does (Zizka
 * et al. 2019). A record's distances are those to all records at other places. Their mean is tested
 * against a fence, or the least against a limit.
 *
 * @param minimum the fewest distinct places that a species needs to be tested
 */
public record Outlier(Method method, double multiplier, Length distance, int minimum)
    implements RecordTest {
  /** What is tested. */
  public enum Method {
    QUANTILE,
    MAD,
    DISTANCE
  }

  private static final int MOST_EXACT_PLACES = 20_000;
  private static final double RELATIVE_ERROR = 0.001;

  @Override
  public String explanation() {
    return method == Method.DISTANCE
        ? "The nearest other place of the species is more than " + Wording.of(distance) + " away."
        : "The mean distance to the species' other records is unusually large (%s, multiplier %s)."
            .formatted(method == Method.MAD ? "mad" : "quantile", Wording.of(multiplier));
  }

  @Override
  public Finding run(Records records, Context context) {
    var flagged = new BitSet();
    boolean tested = false;
    for (Records.Taxon taxon : records.taxa()) {
      int[] members = taxon.members();
      var places =
          DistinctPlaces.of(
              Arrays.stream(members).mapToDouble(records::x).toArray(),
              Arrays.stream(members).mapToDouble(records::y).toArray());
      if (places.size() >= minimum) {
        tested = true;
        IntPredicate far = method == Method.DISTANCE ? isolated(places) : beyondFence(places);
        for (int k = 0; k < members.length; k++) {
          flagged.set(members[k], far.test(places.placeOf()[k]));
        }
      }
    }
    return tested
        ? Finding.of(flagged)
        : Finding.notRun("It needs " + minimum + " distinct places of a species.");
  }

  private IntPredicate isolated(DistinctPlaces places) {
    var tree = new PlaceTree(places);
    double chord = new Sphere(Arcs.RADIUS_KM).chordOfArc(distance.kilometres());
    return place -> !tree.hasNeighbour(place, chord);
  }

  private IntPredicate beyondFence(DistinctPlaces places) {
    double[] means =
        places.size() <= MOST_EXACT_PLACES
            ? places.exactSums()
            : new PlaceTree(places).sums(RELATIVE_ERROR);
    for (int place = 0; place < means.length; place++) {
      means[place] /= places.placeOf().length - places.weights()[place];
    }
    double[] ofRecords =
        Arrays.stream(places.placeOf()).mapToDouble(place -> means[place]).toArray();
    double fence = (method == Method.MAD ? Fence.MAD : Fence.QUANTILE).of(ofRecords, multiplier);
    return place -> means[place] > fence;
  }
}
