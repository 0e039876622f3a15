package org.rangecast.ingest.layers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rangecast.geo.raster.Alignment;
import org.rangecast.model.grid.Grid;

/** Says which files were brought onto the present's grid, and which state no coordinate system. */
final class GridWarnings {
  private GridWarnings() {}

  /** The warnings, given the present's grid before any mask. */
  static List<String> of(LayerPlan plan, Grid present) {
    List<RasterHeader> rasters =
        plan.stacks().stream()
            .flatMap(stack -> stack.layers().stream())
            .map(LayerPlan.Layer::raster)
            .distinct()
            .toList();
    Map<Grid, List<RasterHeader>> byGrid =
        rasters.stream()
            .collect(
                Collectors.groupingBy(RasterHeader::grid, LinkedHashMap::new, Collectors.toList()));
    List<String> warnings = new ArrayList<>();
    byGrid.forEach(
        (grid, files) -> {
          Alignment alignment = Alignment.of(grid, present);
          if (alignment != Alignment.SAME) {
            warnings.add(
                "The layers of %s (%s) were aligned to the present's grid (%s): %s."
                    .formatted(
                        names(files), Wording.cells(grid), Wording.cells(present), how(alignment)));
          }
        });
    List<RasterHeader> assumed = rasters.stream().filter(RasterHeader::crsAssumed).toList();
    if (!assumed.isEmpty()) {
      warnings.add(
          "No coordinate system is stated in %s, so longitude and latitude (WGS 84) were assumed. Set layers.crs to confirm or change this."
              .formatted(names(assumed)));
    }
    return warnings;
  }

  private static String how(Alignment alignment) {
    String method = "bilinearly, or for categories by the nearest cell";
    return switch (alignment) {
      case SAME, SHIFTED -> "only the extent differs, so values were copied";
      case RESAMPLED -> "resampled " + method;
      case REPROJECTED -> "reprojected " + method;
    };
  }

  private static String names(List<RasterHeader> rasters) {
    return Wording.some(rasters.stream().map(raster -> raster.file().baseName()).toList());
  }
}
