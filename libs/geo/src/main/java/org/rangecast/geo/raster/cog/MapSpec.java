package org.rangecast.geo.raster.cog;

import java.util.List;
import java.util.stream.Stream;
import org.rangecast.geo.raster.CellType;
import org.rangecast.geo.raster.MapClass;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.model.grid.Grid;

/**
 * All about a map but its values. Encoded blocks depend on neither the bands' names nor the style.
 * An overview's cell is the mean of the four under it, or for whole numbers the commonest.
 */
public record MapSpec(Grid grid, List<String> bands, CellType type, MapStyle style) {
  public MapSpec {
    if (bands.isEmpty()) {
      throw new IllegalArgumentException("A map needs a band");
    }
  }

  /** One band of 32-bit floats. */
  public static MapSpec continuous(Grid grid, String band, MapStyle style) {
    return new MapSpec(grid, List.of(band), CellType.FLOAT32, style);
  }

  /** One band of classes, in the smallest type that holds their codes. */
  public static MapSpec classes(Grid grid, String band, List<MapClass> classes) {
    CellType type =
        Stream.of(CellType.BYTE, CellType.UINT16)
            .filter(small -> classes.stream().allMatch(each -> small.holds(each.code())))
            .findFirst()
            .orElse(CellType.INT32);
    return new MapSpec(grid, List.of(band), type, MapStyle.classes(classes));
  }

  Levels levels() {
    return new Levels(grid.columns(), grid.rows(), bands.size(), type);
  }
}
