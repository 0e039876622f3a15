package org.rangecast.mapping;

import java.util.List;
import org.rangecast.geo.raster.CellType;
import org.rangecast.geo.raster.MapClass;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.geo.raster.cog.MapSpec;
import org.rangecast.model.grid.Grid;

/**
 * One map of a job.
 *
 * @param name its file's name, such as {@code presence.tif}
 * @param title what it shows, for a legend
 * @param measured whether the area and centre of each class are wanted
 */
public record MapFile(String name, String title, MapSpec spec, boolean measured) {
  /** A map of real numbers. */
  public static MapFile continuous(String name, String title, Grid grid, MapStyle style) {
    return new MapFile(name, title, MapSpec.continuous(grid, bandOf(name), style), false);
  }

  /** A map of classes with a colour table. */
  public static MapFile classes(String name, String title, Grid grid, List<MapClass> classes) {
    return new MapFile(name, title, MapSpec.classes(grid, bandOf(name), classes), false);
  }

  /** A map of several bands. */
  public static MapFile bands(
      String name, String title, Grid grid, List<String> bands, CellType type, MapStyle style) {
    return new MapFile(name, title, new MapSpec(grid, bands, type, style), false);
  }

  public MapFile withAreas() {
    return new MapFile(name, title, spec, true);
  }

  private static String bandOf(String name) {
    return name.substring(0, name.lastIndexOf('.'));
  }
}
