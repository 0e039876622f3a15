package org.rangecast.geo.raster.format;

import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;

/**
 * Where a file's cells lie, as GDAL's six numbers: the corner of the first cell, and how x and y
 * change from column to column and from row to row.
 */
record Placement(
    double x, double xPerColumn, double xPerRow, double y, double yPerColumn, double yPerRow) {

  /** Whether the file's first row is the southernmost. */
  boolean southUp() {
    return yPerRow > 0;
  }

  Grid grid(int columns, int rows, Crs crs, ByteSource source) {
    double all = x + y + xPerColumn * columns + yPerRow * rows + xPerRow + yPerColumn;
    if (!Double.isFinite(all)
        || (xPerColumn == 0 && xPerRow == 0)
        || (yPerRow == 0 && yPerColumn == 0)) {
      throw source.damaged("its corner or its cell size is not a usable number");
    }
    boolean rotated =
        Math.abs(xPerRow) * rows > 0.01 * Math.abs(xPerColumn)
            || Math.abs(yPerColumn) * columns > 0.01 * Math.abs(yPerRow);
    if (rotated || xPerColumn < 0) {
      throw source.fault(
          "The raster is rotated or mirrored, so its rows do not run from west to east.",
          "Straighten it with gdalwarp.");
    }
    double north = southUp() ? y + rows * yPerRow : y;
    return new Grid(x, north, xPerColumn, Math.abs(yPerRow), columns, rows, crs);
  }
}
