package org.rangecast.partition.folds;

import org.rangecast.model.grid.Grid;
import org.rangecast.partition.places.Sites;

/** The methods that keep neighbours, in space or in environment, in the same fold. */
public sealed interface SpatialFolds extends FoldMethod
    permits Blocks, Bands, EnvironmentFolds, Clusters {

  /**
   * Lays out the folds, every one of which holds a presence.
   *
   * @param records the presences and true absences, in the grid's coordinates
   * @throws org.rangecast.model.fault.InputFault if no layout meets the settings
   */
  Zones zones(Sites records, Grid grid, long seed);
}
