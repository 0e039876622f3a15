package org.rangecast.partition.preparation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.partition.places.Longitudes;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.places.Surface;

/** Gives a prepared table without layers the map that spatial methods need. */
final class Frames {
  /** With this many cells along the longer side, the largest default block is half of it. */
  private static final int CELLS_ALONG = 400;

  private Frames() {}

  /** The layers' grid, or else one around the samples. Every sample must have coordinates. */
  static Grid of(Sites samples, Lookup lookup) {
    if (!samples.located()) {
      throw new InputFault(
          "This needs coordinates, which some or all of the samples lack.",
          "Give every row of the tables an x and a y.");
    }
    return lookup.layers() != null ? lookup.layers().grid() : around(samples, lookup.crs());
  }

  private static Grid around(Sites samples, @Nullable Crs stated) {
    boolean degrees =
        Arrays.stream(samples.x()).allMatch(x -> Math.abs(x) <= Longitudes.TURN)
            && Arrays.stream(samples.y()).allMatch(y -> Math.abs(y) <= 90);
    Crs crs = stated != null ? stated : degrees ? Crs.WGS84 : Surface.UNKNOWN_PLANE;
    var x =
        Arrays.stream(Longitudes.around(samples.x(), crs).unwrap(samples.x())).summaryStatistics();
    var y = Arrays.stream(samples.y()).summaryStatistics();
    double width = x.getMax() - x.getMin();
    double height = y.getMax() - y.getMin();
    double cell = width + height == 0 ? 1 : Math.max(width, height) / CELLS_ALONG;
    return new Grid(
        x.getMin() - cell / 2,
        y.getMax() + cell / 2,
        cell,
        cell,
        (int) Math.round(width / cell) + 1,
        (int) Math.round(height / cell) + 1,
        crs);
  }
}
