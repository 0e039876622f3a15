package org.rangecast.model.run;

import java.util.stream.Stream;
import org.rangecast.model.artifact.ArtifactRef;

/**
 * A file of the results.
 *
 * @param path its place under the results folder, such as {@code Abies/cleaning/records.csv}
 */
public record OutputFile(String path, ArtifactRef content) {
  /** Whether a path stays within the folder that it is resolved against, on any system. */
  public static boolean isSafe(String path) {
    return path.chars().noneMatch(c -> c < ' ' || c == '\\' || c == ':')
        && Stream.of(path.split("/", -1)).noneMatch(part -> part.replace(".", "").isEmpty());
  }
}
