package org.rangecast.ingest.layers;

import java.util.List;
import java.util.stream.Stream;

/**
 * A band of a file, as a layer.
 *
 * @param band counted from 0
 * @param aliases other names that it answers to, such as its file's
 * @param positional whether its name comes from nothing but its position in the file
 */
record FileLayer(
    RasterHeader raster, int band, String name, List<String> aliases, boolean positional) {

  FileLayer named(String newName) {
    List<String> known = Stream.concat(aliases.stream(), Stream.of(name)).toList();
    return new FileLayer(raster, band, newName, known, positional);
  }

  /** Its place, for messages. */
  String place() {
    return raster.file().name() + (raster.bands().size() == 1 ? "" : " (band " + (band + 1) + ")");
  }
}
