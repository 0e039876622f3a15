package org.rangecast.cleaning.rows;

import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.flags.Wording;
import org.rangecast.cleaning.records.Records;

/** Flags a coordinate of 0, and √(x² + y²) ≤ radius in plain degrees. */
public record Zero(Axes axes, @Nullable Double radius) implements RecordTest {
  @Override
  public String explanation() {
    return (axes == Axes.EITHER ? "A coordinate is zero" : "Both coordinates are zero")
        + (degrees() == 0
            ? "."
            : ", or the place is within " + Wording.of(degrees()) + "° of (0, 0).");
  }

  @Override
  public Finding run(Records records, Context context) {
    double degrees = degrees();
    return Finding.of(
        records.where(
            i -> {
              double x = records.x(i);
              double y = records.y(i);
              return axes.hold(x == 0, y == 0) || Math.sqrt(x * x + y * y) <= degrees;
            }));
  }

  private double degrees() {
    return radius != null ? radius : axes == Axes.EITHER ? 0.5 : 0;
  }
}
