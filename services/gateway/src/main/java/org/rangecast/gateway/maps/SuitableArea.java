package org.rangecast.gateway.maps;

import org.rangecast.geo.raster.RasterFile;
import org.rangecast.mapping.Ground;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;

/**
 * The true area of the cells at or above a threshold.
 *
 * @param exact whether every cell was counted, and not those of an overview
 */
record SuitableArea(double km2, boolean exact) {
  /** Beyond this a slider would wait too long, so an overview is measured. */
  private static final int LONGEST_SIDE = 2500;

  static SuitableArea of(RasterFile map, double threshold) {
    LayerStack level = map.reduced(LONGEST_SIDE);
    Grid grid = level.grid();
    double[] sums = new double[4];
    for (int index = 0; index < grid.tiles(); index++) {
      Window tile = grid.tile(index);
      double[] values = level.read(tile).columns()[0];
      Ground ground = Ground.of(grid, tile);
      for (int cell = 0; cell < values.length; cell++) {
        if (values[cell] >= threshold) {
          ground.addTo(sums, cell);
        }
      }
    }
    return new SuitableArea(sums[0], grid.equals(map.grid()));
  }
}
