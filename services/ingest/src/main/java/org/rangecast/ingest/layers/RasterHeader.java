package org.rangecast.ingest.layers;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.study.LocalFiles;

/**
 * What is known of a raster without reading its cells.
 *
 * @param bands the name of each band that has a meaningful one
 */
record RasterHeader(InputFile file, Grid grid, List<Optional<String>> bands, boolean crsAssumed) {

  /** Reads a header; {@code crs} stands in if the file states no coordinate system. */
  static RasterHeader read(InputFile file, LocalFiles files, @Nullable Crs crs) {
    try (RasterFile raster = RasterFile.open(files.path(file), file.name(), crs)) {
      List<Optional<String>> bands =
          IntStream.range(0, raster.variables().size())
              .mapToObj(band -> raster.bandName(band).filter(name -> !LayerNames.meaningless(name)))
              .toList();
      return new RasterHeader(file, raster.grid(), bands, raster.crsAssumed());
    }
  }

  RasterFile open(LocalFiles files) {
    return RasterFile.open(files.path(file), file.name(), grid.crs());
  }

  /** The file's name without folders and extension. */
  String stem() {
    return file.baseName().replaceFirst("\\.[A-Za-z]+$", "");
  }
}
