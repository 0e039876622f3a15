package org.rangecast.mapping;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.rangecast.geo.raster.MapClass;
import org.rangecast.geo.raster.cog.QgisStyle;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.Work;

/** The maps that a stage gives to users, with their legends and a QGIS style beside each. */
public final class Atlas {
  private static final Step<Styles> STYLES = new Step<>("qgis-styles", 1, Styles.class);

  record Styles(Map<String, ArtifactRef> byHash) {}

  /** What a map shows. A continuous one has no classes. */
  public record Legend(String title, List<MapClass> classes) {}

  private final Map<String, DrawnMap> maps = new LinkedHashMap<>();

  /** Adds a map, in place of any that has the same folder and name. */
  public void add(String folder, DrawnMap map) {
    maps.put(folder + "/" + map.file().name(), map);
  }

  /** The legend of each map, by its path in the stage's folder. */
  public Map<String, Legend> legends() {
    Map<String, Legend> legends = new TreeMap<>();
    maps.forEach(
        (path, map) ->
            legends.put(path, new Legend(map.file().title(), map.file().spec().style().classes())));
    return legends;
  }

  /** Adds the maps and their styles to the results. */
  public void publish(Work work) {
    Map<String, byte[]> styles = new TreeMap<>();
    Map<String, String> hashes = new LinkedHashMap<>();
    maps.forEach(
        (path, map) -> {
          work.output(path, map.content());
          byte[] style = QgisStyle.qml(map.file().spec(), map.tally().min(), map.tally().max());
          styles.put(Sha256.of(style), style);
          hashes.put(path.replaceFirst("\\.tif$", ".qml"), Sha256.of(style));
        });
    Styles stored = work.derive(STYLES, List.copyOf(styles.keySet()), () -> store(styles, work));
    hashes.forEach(
        (path, hash) -> work.output(path, Objects.requireNonNull(stored.byHash().get(hash))));
  }

  private static Styles store(Map<String, byte[]> styles, Work work) {
    Map<String, ArtifactRef> stored = new HashMap<>();
    styles.forEach((hash, style) -> stored.put(hash, work.putBytes(style)));
    return new Styles(stored);
  }
}
