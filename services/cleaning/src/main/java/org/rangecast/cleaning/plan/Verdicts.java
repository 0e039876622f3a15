package org.rangecast.cleaning.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.rangecast.cleaning.flags.Move;
import org.rangecast.cleaning.flags.Verdict;
import org.rangecast.model.artifact.StoredFormat;

/**
 * The flags of some records.
 *
 * @param rows each record's number in the study, rising
 */
@StoredFormat(name = "verdicts", version = 1)
public record Verdicts(int[] rows, List<Verdict> flags, List<Move> moves, List<String> warnings) {

  /** The verdicts on the records with these numbers, counted anew from 0. */
  public Verdicts select(int[] wanted) {
    int[] positions = Arrays.stream(wanted).map(row -> Arrays.binarySearch(rows, row)).toArray();
    List<Verdict> selected = new ArrayList<>();
    for (Verdict flag : flags) {
      var bits = new BitSet();
      for (int i = 0; i < positions.length; i++) {
        bits.set(i, flag.has(positions[i]));
      }
      selected.add(
          new Verdict(
              flag.flag(),
              flag.explanation(),
              flag.removes(),
              flag.repeat(),
              flag.notRun(),
              bits.toLongArray()));
    }
    List<Move> moved =
        moves.stream()
            .map(
                m ->
                    new Move(
                        Arrays.binarySearch(positions, m.index()), m.x(), m.y(), m.kilometres()))
            .filter(move -> move.index() >= 0)
            .toList();
    return new Verdicts(wanted, selected, moved, warnings);
  }
}
