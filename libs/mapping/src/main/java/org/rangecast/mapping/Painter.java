package org.rangecast.mapping;

import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.grid.Window;

/** Computes the tiles of one block of a {@link MapJob}, on one thread. */
@FunctionalInterface
public interface Painter {
  /** Takes the finished tiles. */
  @FunctionalInterface
  interface Canvas {
    /** Fills this tile of a map: an array of cells per band, in row order, NaN for no data. */
    void put(String file, double[]... bands);
  }

  /** Puts one tile of each of the job's maps. */
  void paint(Window tile, Canvas canvas);

  /** Stores whatever else it gathered from the block. Called after the last tile. */
  default @Nullable ArtifactRef notes() {
    return null;
  }
}
