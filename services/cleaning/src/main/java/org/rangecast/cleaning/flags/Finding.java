package org.rangecast.cleaning.flags;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a test found.
 *
 * @param flagged the records that it flags, by index
 * @param notRun why it could not run, if it could not; then nothing has passed
 * @param moves the records that it moved
 */
public record Finding(
    BitSet flagged, @Nullable String notRun, List<String> warnings, List<Move> moves) {
  public static Finding of(BitSet flagged) {
    return of(flagged, List.of());
  }

  public static Finding of(BitSet flagged, List<String> warnings) {
    return new Finding(flagged, null, warnings, List.of());
  }

  public static Finding notRun(String why) {
    return new Finding(new BitSet(), why, List.of(), List.of());
  }

  /** For a test whose column the records lack, such as {@code "years or dates"}. */
  public static Finding withoutColumn(String content) {
    return notRun("The records have no column of " + content + ".");
  }
}
