package org.rangecast.model.run;

import java.util.stream.Stream;
import org.rangecast.model.artifact.ArtifactRef;

/**
 * A file of the results.
 *
 * @param path its place under the results folder, such as {@code Abies/cleaning/records.csv}
 */
public record OutputFile(String path, ArtifactRef content) {
  /** The media type of a file of the results. */
  public static String mediaType(String path) {
    return switch (path.substring(path.lastIndexOf('.') + 1)) {
      case "tif" -> "image/tiff; application=geotiff; profile=cloud-optimized";
      case "csv" -> "text/csv; charset=UTF-8";
      case "html" -> "text/html; charset=UTF-8";
      case "md" -> "text/markdown; charset=UTF-8";
      case "json" -> "application/json";
      case "geojson" -> "application/geo+json";
      case "zip" -> "application/zip";
      default -> "application/octet-stream";
    };
  }

  /** Whether a path stays within the folder that it is resolved against, on any system. */
  public static boolean isSafe(String path) {
    return path.chars().noneMatch(c -> c < ' ' || c == '\\' || c == ':')
        && Stream.of(path.split("/", -1)).noneMatch(part -> part.replace(".", "").isEmpty());
  }
}
