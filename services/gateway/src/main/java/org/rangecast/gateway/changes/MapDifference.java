package org.rangecast.gateway.changes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rangecast.geo.crs.Transform;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.mapping.Ground;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;
import org.rangecast.model.layers.PointValues;
import org.rangecast.model.run.Changes;

/** Compares maps of one grid, a tile at a time. */
final class MapDifference {
  private MapDifference() {}

  /** The true area of the cells that are suitable in one presence map and not in the other. */
  static Optional<Changes.AreaChange> areas(
      String scenario, ArtifactRef before, ArtifactRef after, Artifacts artifacts) {
    double[] gained = new double[4];
    double[] lost = new double[4];
    if (!before.equals(after)) {
      try (var old = RasterFile.open(artifacts, before);
          var fresh = RasterFile.open(artifacts, after)) {
        Grid grid = fresh.grid();
        if (!grid.equals(old.grid())) {
          return Optional.empty();
        }
        for (int index = 0; index < grid.tiles(); index++) {
          Window tile = grid.tile(index);
          add(
              old.read(tile).columns()[0],
              fresh.read(tile).columns()[0],
              Ground.of(grid, tile),
              gained,
              lost);
        }
      }
    }
    return Optional.of(new Changes.AreaChange(scenario, gained[0], lost[0]));
  }

  private static void add(
      double[] was, double[] is, Ground ground, double[] gained, double[] lost) {
    for (int cell = 0; cell < is.length; cell++) {
      if ((is[cell] == 1) != (was[cell] == 1)) {
        ground.addTo(is[cell] == 1 ? gained : lost, cell);
      }
    }
  }

  /** A map's value at each record; NaN where it has none, or there is no map. */
  static double[] at(
      Optional<ArtifactRef> map, List<RecordDifference.Arrival> records, Artifacts artifacts) {
    double[] x = records.stream().mapToDouble(RecordDifference.Arrival::x).toArray();
    double[] y = records.stream().mapToDouble(RecordDifference.Arrival::y).toArray();
    if (map.isEmpty() || records.isEmpty()) {
      Arrays.fill(x, Double.NaN);
      return x;
    }
    try (var raster = RasterFile.open(artifacts, map.get())) {
      Transform.between(Crs.WGS84, raster.grid().crs()).apply(x, y);
      return PointValues.at(raster, x, y).columns()[0];
    }
  }
}
