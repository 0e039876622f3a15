package org.rangecast.cleaning.cells;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.flags.Verdict;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.table.Cells;

/**
 * A test that keeps one record of each group of a species' repeats. The survivor is the one with
 * the least other fault, then the best by rank, then by number, then the first.
 */
public interface Repeats extends RecordTest {
  /** Categories in the order of preference. A missing one comes after them, and others last. */
  record Rank(String column, List<String> order) {
    int of(String category) {
      for (int k = 0; k < order.size(); k++) {
        if (order.get(k).equalsIgnoreCase(category)) {
          return k;
        }
      }
      return order.size() + (Cells.missing(category) ? 0 : 1);
    }
  }

  /** Further columns that must be equal. */
  List<String> by();

  @Nullable Rank rank();

  /** The column whose largest number is preferred. */
  @Nullable String largest();

  /** The column whose smallest number is preferred. */
  @Nullable String smallest();

  @Override
  default List<String> columns() {
    return Stream.of(
            by().stream(),
            Stream.ofNullable(rank()).map(Rank::column),
            Stream.ofNullable(largest()),
            Stream.ofNullable(smallest()))
        .flatMap(names -> names)
        .toList();
  }

  /** The end of the explanation. */
  default String alsoEqual() {
    return by().isEmpty() ? "." : ", with the same " + String.join(" and ", by()) + ".";
  }

  /** Flags all but one record at each place. A record whose place is null repeats none. */
  default Finding flagRepeats(
      Records records, Context context, IntFunction<@Nullable Object> placeOf) {
    List<String[]> columns =
        by().stream().map(name -> records.texts(records.column(name))).toList();
    Comparator<Integer> preference = preference(records, context.earlier());
    var flagged = new BitSet();
    for (Records.Taxon taxon : records.taxa()) {
      Map<Object, Integer> survivors = new HashMap<>();
      for (int i : taxon.members()) {
        Object place = placeOf.apply(i);
        if (place != null) {
          Object key =
              columns.isEmpty()
                  ? place
                  : List.of(
                      place,
                      columns.stream()
                          .map(texts -> Cells.missing(texts[i]) ? "" : texts[i])
                          .toList());
          survivors.merge(
              key,
              i,
              (earlier, later) -> {
                boolean better = preference.compare(later, earlier) < 0;
                flagged.set(better ? earlier : later);
                return better ? later : earlier;
              });
        }
      }
    }
    return Finding.of(flagged);
  }

  private Comparator<Integer> preference(Records records, List<Verdict> earlier) {
    // A repeat that an earlier test removed must not survive here, or its place would be lost.
    byte[] faults = new byte[records.size()];
    for (Verdict verdict : earlier) {
      int fault = verdict.removes() ? 2 : verdict.repeat() ? 0 : 1;
      verdict.flagged().stream().forEach(i -> faults[i] |= (byte) fault);
    }
    Comparator<Integer> order = Comparator.comparingInt(i -> Math.min(faults[i], 2));
    Rank rank = rank();
    if (rank != null) {
      String[] categories = records.texts(records.column(rank.column()));
      order = order.thenComparingInt(i -> rank.of(categories[i]));
    }
    // Doubles sort NaN last, and the negative of NaN is NaN.
    String largest = largest();
    if (largest != null) {
      double[] numbers = records.numbers(records.column(largest));
      order = order.thenComparingDouble(i -> -numbers[i]);
    }
    String smallest = smallest();
    if (smallest != null) {
      double[] numbers = records.numbers(records.column(smallest));
      order = order.thenComparingDouble(i -> numbers[i]);
    }
    return order;
  }
}
