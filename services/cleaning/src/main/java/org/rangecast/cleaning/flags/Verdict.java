package org.rangecast.cleaning.flags;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One flag of a study, and the records that have it.
 *
 * @param removes whether those records are removed, or kept with a warning
 * @param repeat whether the flag only says that another record stands for this one
 * @param notRun why its test could not run, if it could not
 * @param bits the flagged records, as {@link BitSet#toLongArray} gives them
 */
public record Verdict(
    String flag,
    String explanation,
    boolean removes,
    boolean repeat,
    @Nullable String notRun,
    long[] bits) {

  public boolean has(int index) {
    return index >> 6 < bits.length && (bits[index >> 6] >>> index & 1) != 0;
  }

  public BitSet flagged() {
    return BitSet.valueOf(bits);
  }
}
