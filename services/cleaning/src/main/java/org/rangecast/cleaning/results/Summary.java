package org.rangecast.cleaning.results;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.flags.Verdict;

/**
 * The content of {@code summary.json}. A record counts under each of its flags.
 *
 * @param flagged the records with any flag
 */
public record Summary(
    int records,
    int kept,
    int flagged,
    int unflagged,
    int moved,
    int forcedIn,
    int forcedOut,
    List<Test> tests) {

  /** One flag's count, or why its test was not run. */
  public record Test(
      String flag, String explanation, boolean removes, int flagged, @Nullable String notRun) {}

  public static Summary of(CleanedRecords cleaned) {
    var any = new BitSet();
    List<Test> tests = new ArrayList<>();
    for (Verdict verdict : cleaned.verdicts().flags()) {
      any.or(verdict.flagged());
      tests.add(
          new Test(
              verdict.flag(),
              verdict.explanation(),
              verdict.removes(),
              verdict.flagged().cardinality(),
              verdict.notRun()));
    }
    int records = cleaned.records().size();
    return new Summary(
        records,
        cleaned.kept().cardinality(),
        any.cardinality(),
        records - any.cardinality(),
        cleaned.verdicts().moves().size(),
        cleaned.forcedIn().cardinality(),
        cleaned.forcedOut().cardinality(),
        tests);
  }

  /** The flags that removed records, commonest first: {@code no-data 40, duplicate 3}. */
  public String removals() {
    return tests.stream()
        .filter(test -> test.removes() && test.flagged() > 0)
        .sorted(Comparator.comparingInt(Test::flagged).reversed())
        .map(test -> test.flag() + " " + test.flagged())
        .collect(Collectors.joining(", "));
  }
}
