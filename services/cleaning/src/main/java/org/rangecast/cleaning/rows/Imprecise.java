package org.rangecast.cleaning.rows;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.records.Records;

/** Flags coordinates with too few decimals in the shortest text that gives the same double. */
public record Imprecise(
    int decimals, @JsonProperty("y_decimals") @Nullable Integer latitudeDecimals, Axes axes)
    implements RecordTest {
  @Override
  public String explanation() {
    return (axes == Axes.EITHER ? "A coordinate has " : "Both coordinates have ")
        + (decimals == 1 ? "no decimals" : "fewer than " + decimals + " decimals")
        + (latitudeDecimals == null
            ? "."
            : " (the latitude: fewer than " + latitudeDecimals + ").");
  }

  @Override
  public Finding run(Records records, Context context) {
    int ofY = latitudeDecimals == null ? decimals : latitudeDecimals;
    return Finding.of(
        records.where(i -> axes.hold(fewer(records.x(i), decimals), fewer(records.y(i), ofY))));
  }

  /** A value has fewer than m decimals just if rounding it to m − 1 leaves it as it is. */
  static boolean fewer(double value, int decimals) {
    double scale = Math.pow(10, decimals - 1);
    return decimals > 0 && Math.rint(value * scale) / scale == value;
  }
}
