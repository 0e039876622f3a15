package org.rangecast.model.run;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The ids of runs, which sort by time. */
public final class RunIds {
  private static final DateTimeFormatter SORTABLE =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmssSSS").withZone(ZoneOffset.UTC);

  private RunIds() {}

  /**
   * An id for this time that sorts after {@code earlier}, even if that came from a faster clock.
   */
  public static String of(Instant time, @Nullable String earlier, int tag) {
    Instant least = earlier == null ? time : timeOf(earlier).plusMillis(1);
    return SORTABLE.format(time.isAfter(least) ? time : least)
        + "-"
        + HexFormat.of().toHexDigits(tag);
  }

  public static Instant timeOf(String id) {
    return SORTABLE.parse(id.substring(0, id.lastIndexOf('-')), Instant::from);
  }
}
