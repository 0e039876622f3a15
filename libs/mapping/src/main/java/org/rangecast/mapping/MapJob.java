package org.rangecast.mapping;

import java.util.List;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.grid.Grid;

/**
 * Maps that are computed together, tile by tile. A job is a record of all that they depend on: it
 * travels as JSON and names the results.
 */
public interface MapJob {
  Grid grid();

  /** The maps that its painter fills. */
  List<MapFile> files();

  /** A rough cost of one cell, by which tasks are sized. It has no effect on the maps. */
  default double nanosPerCell() {
    return 100;
  }

  /** Loads what one block of tiles needs. */
  Painter open(Artifacts artifacts);
}
