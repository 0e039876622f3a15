package org.rangecast.projection.change;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.MapClass;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.mapping.MapFile;
import org.rangecast.mapping.MapJob;
import org.rangecast.mapping.MapKind;
import org.rangecast.mapping.Painter;
import org.rangecast.mapping.Shades;
import org.rangecast.mapping.StoredMaps;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.layers.Time;
import org.rangecast.model.maps.Change;
import org.rangecast.model.maps.MapSet;

/**
 * Classifies one scenario's stored map: presence S, and change 2P + S against the present's P.
 *
 * @param present the present's suitability; null for the present itself
 * @param aboveThreshold the style of the map of suitable cells' values, if one is wanted
 */
public record ChangeJob(
    Grid grid,
    ArtifactRef suitability,
    @Nullable ArtifactRef present,
    Time time,
    double threshold,
    Change.Colours colours,
    @Nullable MapStyle aboveThreshold)
    implements MapJob {
  public static final MapKind<ChangeJob> KIND =
      new MapKind<>("change-maps", 1, ChangeJob.class, "mapping presence and change");

  static final String PRESENCE = "presence.tif";
  static final String CHANGE = "change.tif";
  private static final String ABOVE = "suitability-above-threshold.tif";

  public static ChangeJob of(
      MapSet maps, MapSet.ScenarioMaps scenario, Change.Colours colours, boolean aboveThreshold) {
    Time time = scenario.scenario().time();
    return new ChangeJob(
        maps.grid(),
        scenario.suitability(),
        time == Time.PRESENT ? null : maps.present().compared(),
        time,
        maps.threshold(),
        colours,
        aboveThreshold ? Shades.suitability(maps.recipe().scale()) : null);
  }

  @Override
  public List<MapFile> files() {
    List<MapFile> files = new ArrayList<>();
    List<MapClass> presence =
        List.of(
            new MapClass(0, "Unsuitable", colours.stableUnsuitable()),
            new MapClass(1, "Suitable", colours.stableSuitable()));
    files.add(MapFile.classes(PRESENCE, "Suitable area", grid, presence).withAreas());
    if (present != null) {
      List<MapClass> changes = IntStream.range(0, 4).mapToObj(this::classOf).toList();
      String title = time == Time.PAST ? "Change from then to today" : "Change from today";
      files.add(MapFile.classes(CHANGE, title, grid, changes).withAreas());
    }
    if (aboveThreshold != null) {
      files.add(MapFile.continuous(ABOVE, "Suitability of suitable cells", grid, aboveThreshold));
    }
    return files;
  }

  @Override
  public Painter open(Artifacts artifacts) {
    var maps = new StoredMaps(artifacts);
    return (tile, canvas) -> {
      double[] values = maps.read(suitability, tile);
      double[] suitable = MapSet.suitable(values, threshold);
      canvas.put(PRESENCE, suitable);
      if (present != null) {
        double[] change = MapSet.suitable(maps.read(present, tile), threshold);
        Arrays.setAll(change, cell -> 2 * change[cell] + suitable[cell]);
        canvas.put(CHANGE, change);
      }
      if (aboveThreshold != null) {
        double[] above = new double[values.length];
        Arrays.setAll(above, cell -> suitable[cell] == 0 ? 0 : values[cell]);
        canvas.put(ABOVE, above);
      }
    };
  }

  private MapClass classOf(int code) {
    Change change = Change.ofCode(code, time);
    return new MapClass(code, change.label(), colours.of(change));
  }
}
