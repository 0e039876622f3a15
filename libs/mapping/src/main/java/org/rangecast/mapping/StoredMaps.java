package org.rangecast.mapping;

import java.util.HashMap;
import java.util.Map;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.grid.Window;

/** Reads tiles of finished maps from the store, opening each map once. For one thread. */
public final class StoredMaps {
  private final Artifacts artifacts;
  private final Map<ArtifactRef, RasterFile> opened = new HashMap<>();

  public StoredMaps(Artifacts artifacts) {
    this.artifacts = artifacts;
  }

  /** The cells of each band, in row order. */
  public double[][] bands(ArtifactRef map, Window window) {
    return opened
        .computeIfAbsent(map, ref -> RasterFile.open(artifacts, ref))
        .read(window)
        .columns();
  }

  /** The cells of the first band. */
  public double[] read(ArtifactRef map, Window window) {
    return bands(map, window)[0];
  }
}
