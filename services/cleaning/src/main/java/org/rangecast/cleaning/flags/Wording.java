package org.rangecast.cleaning.flags;

import org.rangecast.model.study.Length;
import org.rangecast.model.table.CsvOutput;

/** Settings as they stand in a test's explanation. */
public final class Wording {
  private Wording() {}

  public static String of(double number) {
    return CsvOutput.number(number);
  }

  public static String of(Length length) {
    return length.metres() < 1000 ? of(length.metres()) + " m" : of(length.kilometres()) + " km";
  }

  /** The end of a sentence about an outline, with its margin if it has one. */
  public static String beyond(Length margin) {
    return margin.metres() == 0 ? "." : ", by more than " + of(margin) + ".";
  }
}
