package org.rangecast.cleaning.outliers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.flags.Wording;
import org.rangecast.cleaning.records.Records;

/**
 * Flags a fossil whose range of ages is above the fence of the whole table or of its own taxon, or
 * with the method {@code time} above a fixed length.
 *
 * @param wholeTable whether to leave out the fences of the taxa
 * @param minimum the fewest records that a taxon needs for a fence of its own
 */
public record AgeRange(
    Method method, double multiplier, double longest, boolean wholeTable, int minimum)
    implements RecordTest {
  /** What a range is tested against. */
  public enum Method {
    QUANTILE,
    MAD,
    TIME
  }

  @Override
  public String explanation() {
    return method == Method.TIME
        ? "The fossil's range of ages is longer than " + Wording.of(longest) + " million years."
        : "The fossil's range of ages is unusually long.";
  }

  @Override
  public boolean needsWholeTable() {
    return method != Method.TIME;
  }

  @Override
  public Finding run(Records records, Context context) {
    return Ages.test(records, ages -> Finding.of(flag(records, ages)));
  }

  private BitSet flag(Records records, Ages ages) {
    if (method == Method.TIME) {
      return records.where(i -> ages.range(i) > longest);
    }
    List<int[]> groups = new ArrayList<>();
    groups.add(records.valid().toArray());
    if (!wholeTable) {
      records.taxa().stream()
          .map(Records.Taxon::members)
          .filter(m -> m.length >= minimum)
          .forEach(groups::add);
    }
    var flagged = new BitSet();
    for (int[] members : groups) {
      double[] ranges = Arrays.stream(members).mapToDouble(ages::range).toArray();
      double fence = (method == Method.MAD ? Fence.MAD : Fence.QUANTILE).of(ranges, multiplier);
      Arrays.stream(members).filter(i -> ages.range(i) > fence).forEach(flagged::set);
    }
    return flagged;
  }
}
