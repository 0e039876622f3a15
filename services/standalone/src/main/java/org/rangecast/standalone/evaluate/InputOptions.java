package org.rangecast.standalone.evaluate;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where observations and predictions are found. */
final class InputOptions {
  private static final String OBSERVED = "observed";

  @Option(
      names = "--observed",
      paramLabel = "COLUMN",
      description = "The column of observations (default: observed).")
  @Nullable String observed;

  @Option(
      names = "--predicted",
      paramLabel = "COLUMN",
      description = "The column of predictions (default: predicted).")
  String predicted = "predicted";

  @Option(
      names = "--rescale",
      description = "Stretch the predictions to run from 0 to 1, if they are on another scale.")
  boolean rescale;

  @Option(
      names = "--raster",
      paramLabel = "MAP",
      description =
          "Take predictions from this map. Unless the points include absences, every other cell"
              + " counts as one.")
  @Nullable Path raster;

  @Option(names = "--band", paramLabel = "N", description = "The map's band (default: 1).")
  int band = 1;

  @Option(names = "--x", paramLabel = "COLUMN", description = "The points' longitude or easting.")
  @Nullable String x;

  @Option(names = "--y", paramLabel = "COLUMN", description = "The points' latitude or northing.")
  @Nullable String y;

  @Option(
      names = "--crs",
      paramLabel = "CODE",
      description =
          "The points' coordinate system (default: WGS 84 if they can be degrees, else the map's).")
  @Nullable String crs;

  @Option(names = "--one-per-cell", description = "Count points of one kind in a cell only once.")
  boolean onePerCell;

  String observedColumn() {
    return observed == null ? OBSERVED : observed;
  }
}
