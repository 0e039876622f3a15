package org.rangecast.cleaning.outlines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.flags.Wording;
import org.rangecast.cleaning.gazetteer.Outline;
import org.rangecast.cleaning.gazetteer.Reference;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.study.Length;

/**
 * Flags the records that are not on land.
 *
 * @param spareMarine whether a species with most of its records at sea is taken to live there
 */
public record Sea(Length margin, boolean spareMarine) implements RecordTest {
  /** Fewer records than this cannot show that a species is marine. */
  private static final int LEAST_AT_SEA = 3;

  @Override
  public String explanation() {
    return "The place is at sea" + Wording.beyond(margin);
  }

  @Override
  public Finding run(Records records, Context context) {
    Outline land = context.gazetteer().outline(Reference.LAND);
    BitSet flagged = records.where(i -> !land.covers(records.x(i), records.y(i), margin.metres()));
    List<String> warnings = new ArrayList<>();
    for (Records.Taxon taxon : spareMarine ? records.taxa() : List.<Records.Taxon>of()) {
      // Records at (0, 0) are in the Atlantic, but say nothing of where a species lives.
      int[] placed =
          Arrays.stream(taxon.members())
              .filter(i -> records.x(i) != 0 || records.y(i) != 0)
              .toArray();
      long atSea = Arrays.stream(placed).filter(flagged::get).count();
      if (atSea >= LEAST_AT_SEA && 2 * atSea > placed.length) {
        Arrays.stream(placed).forEach(flagged::clear);
        warnings.add(
            "%d of the %d records of %s are at sea, so it was taken to be marine and not tested for sea. If it lives on land, x and y may be swapped."
                .formatted(atSea, placed.length, taxon.name()));
        if (records.taxa().size() == 1 && flagged.isEmpty()) {
          return new Finding(flagged, "Most of the records are at sea.", warnings, List.of());
        }
      }
    }
    return Finding.of(flagged, warnings);
  }
}
