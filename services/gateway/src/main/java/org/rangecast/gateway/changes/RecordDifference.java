package org.rangecast.gateway.changes;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.run.Changes;

/**
 * The difference between two tables of cleaned records. Records are compared by content, so a
 * column that only others fill, or a shifted row, is no change. A row that had other content was
 * corrected.
 */
final class RecordDifference {
  /** A record that was added or corrected. */
  record Arrival(long row, boolean corrected, double x, double y, boolean kept, String flags) {}

  private record Line(long row, long content, double x, double y, boolean kept, String flags) {}

  private static final Set<String> NOT_CONTENT = Set.of("row", "kept", "flags", "feed");

  private final List<Arrival> arrivals = new ArrayList<>();
  private final Changes.RecordCounts counts;

  /** Either table may be missing. */
  RecordDifference(Optional<ArtifactRef> before, Optional<ArtifactRef> after, Artifacts artifacts) {
    List<Line> old = lines(before, artifacts);
    List<Line> fresh = lines(after, artifacts);
    Set<Long> gone =
        unmatched(old, fresh).stream()
            .map(Line::row)
            .collect(Collectors.toCollection(HashSet::new));
    for (Line line : unmatched(fresh, old)) {
      arrivals.add(
          new Arrival(
              line.row(), gone.remove(line.row()), line.x(), line.y(), line.kept(), line.flags()));
    }
    int corrected = (int) arrivals.stream().filter(Arrival::corrected).count();
    counts =
        new Changes.RecordCounts(
            arrivals.size() - corrected,
            corrected,
            gone.size(),
            fresh.size(),
            kept(fresh),
            kept(old));
  }

  List<Arrival> arrivals() {
    return arrivals;
  }

  Changes.RecordCounts counts() {
    return counts;
  }

  boolean isEmpty() {
    return arrivals.isEmpty() && counts.withdrawn() == 0 && counts.kept() == counts.keptBefore();
  }

  private static List<Line> unmatched(List<Line> lines, List<Line> others) {
    Multiset<Long> contents = HashMultiset.create();
    others.forEach(line -> contents.add(line.content()));
    return lines.stream().filter(line -> !contents.remove(line.content())).toList();
  }

  private static int kept(List<Line> lines) {
    return (int) lines.stream().filter(Line::kept).count();
  }

  private static List<Line> lines(Optional<ArtifactRef> table, Artifacts artifacts) {
    var lines = new ArrayList<Line>();
    table.ifPresent(
        content ->
            OutputTable.forEach(
                artifacts,
                content,
                row ->
                    lines.add(
                        new Line(
                            (long) row.number("row"),
                            hash(row),
                            row.number("x"),
                            row.number("y"),
                            row.text("kept").equals("true"),
                            row.text("flags")))));
    return lines;
  }

  /** A sum, so that the order of the columns does not matter. */
  private static long hash(OutputTable.Row row) {
    long sum = 0;
    for (int j = 0; j < row.cells().size(); j++) {
      String column = row.columns().get(j);
      if (!row.cells().get(j).isEmpty() && !NOT_CONTENT.contains(column)) {
        sum +=
            Hashing.murmur3_128().hashUnencodedChars(column + '\n' + row.cells().get(j)).asLong();
      }
    }
    return sum;
  }
}
