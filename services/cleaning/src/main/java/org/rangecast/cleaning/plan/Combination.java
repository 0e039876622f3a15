package org.rangecast.cleaning.plan;

import java.util.BitSet;
import java.util.List;
import org.rangecast.cleaning.flags.Verdict;

/** A flag that is raised when any, or when all, of some others are. */
public record Combination(String name, List<String> any, List<String> all, Action action) {
  public Combination {
    if (any.isEmpty() == all.isEmpty()) {
      throw new IllegalArgumentException(
          "A combined flag needs its flags under either any or all.");
    }
  }

  List<String> parts() {
    return any.isEmpty() ? all : any;
  }

  Verdict of(List<Verdict> verdicts) {
    List<Verdict> parts =
        verdicts.stream().filter(verdict -> parts().contains(verdict.flag())).toList();
    BitSet flagged = parts.get(0).flagged();
    for (Verdict part : parts) {
      if (any.isEmpty()) {
        flagged.and(part.flagged());
      } else {
        flagged.or(part.flagged());
      }
    }
    long notRun = parts.stream().filter(part -> part.notRun() != null).count();
    return new Verdict(
        name,
        "The record is flagged as " + String.join(any.isEmpty() ? " and " : " or ", parts()) + ".",
        action == Action.REMOVE,
        false,
        notRun >= (any.isEmpty() ? 1 : parts.size()) ? "Its tests were not run." : null,
        flagged.toLongArray());
  }
}
