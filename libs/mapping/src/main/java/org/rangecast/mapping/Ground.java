package org.rangecast.mapping;

import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;

/** Where the cells of a tile lie on the WGS 84 ellipsoid, and their true areas there. */
public sealed interface Ground permits GeographicGround, ProjectedGround {
  double RADIUS_KM = 6378.137;
  double ECCENTRICITY_SQUARED = 0.0066943799901413165;

  static Ground of(Grid grid, Window tile) {
    return grid.crs().geographic()
        ? new GeographicGround(grid, tile)
        : new ProjectedGround(grid, tile);
  }

  /** Adds a cell's km² to the first sum, and km² times its upward unit vector to the next three. */
  void addTo(double[] sums, int cell);
}
