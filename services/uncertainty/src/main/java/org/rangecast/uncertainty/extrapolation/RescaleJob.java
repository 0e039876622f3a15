package org.rangecast.uncertainty.extrapolation;

import java.util.Arrays;
import java.util.List;
import org.rangecast.mapping.DrawnMap;
import org.rangecast.mapping.MapFile;
import org.rangecast.mapping.MapJob;
import org.rangecast.mapping.MapKind;
import org.rangecast.mapping.Painter;
import org.rangecast.mapping.StoredMaps;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.grid.Grid;

/** Stretches a map linearly onto 0 to 1. If all its values are equal, they become 0. */
public record RescaleJob(MapFile file, ArtifactRef map, double min, double max) implements MapJob {
  public static final MapKind<RescaleJob> KIND =
      new MapKind<>("rescaled-maps", 1, RescaleJob.class, "rescaling distances");

  public static RescaleJob of(DrawnMap map) {
    // The extremes were counted before the map was rounded to 32 bits.
    return new RescaleJob(
        map.file(), map.content(), (float) map.tally().min(), (float) map.tally().max());
  }

  @Override
  public Grid grid() {
    return file.spec().grid();
  }

  @Override
  public List<MapFile> files() {
    return List.of(file);
  }

  @Override
  public Painter open(Artifacts artifacts) {
    var maps = new StoredMaps(artifacts);
    double span = max > min ? max - min : 1;
    return (tile, canvas) ->
        canvas.put(
            file.name(), Arrays.stream(maps.read(map, tile)).map(v -> (v - min) / span).toArray());
  }
}
