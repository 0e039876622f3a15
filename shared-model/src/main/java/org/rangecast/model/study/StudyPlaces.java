package org.rangecast.model.study;

import java.util.Map;

/** Words for a place in a study file. */
final class StudyPlaces {
  private StudyPlaces() {}

  /** For example {@code line 12 (partition.folds.k)}. A default takes its section's line. */
  static String describe(String pointer, Map<String, Integer> lines) {
    String written = pointer;
    while (!written.isEmpty() && !lines.containsKey(written)) {
      written = written.substring(0, written.lastIndexOf('/'));
    }
    String line = "line " + lines.getOrDefault(written, 1);
    if (pointer.isEmpty()) {
      return line;
    }
    String key = pointer.replaceAll("/\\d+(?=/|$)", "").replace('/', '.').replaceFirst("^\\.", "");
    return line + " (" + key.replace("~1", "/").replace("~0", "~") + ")";
  }
}
