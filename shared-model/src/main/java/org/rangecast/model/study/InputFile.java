package org.rangecast.model.study;

import java.util.List;
import java.util.Map;
import org.rangecast.model.artifact.ArtifactRef;

/**
 * A file that the user brought.
 *
 * @param name its path as the study writes it, with any pattern filled in; for messages only
 * @param placeholders what each {@code {name}} in the study's pattern stood for
 * @param sidecars the files that belong to it, such as a shapefile's .dbf and .prj
 */
public record InputFile(
    String name, Map<String, String> placeholders, ArtifactRef content, List<InputFile> sidecars) {
  /** The name without its folders. */
  public String baseName() {
    return name.substring(name.lastIndexOf('/') + 1);
  }
}
