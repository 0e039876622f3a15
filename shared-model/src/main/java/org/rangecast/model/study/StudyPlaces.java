package org.rangecast.model.study;

import java.util.Map;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.fault.Problem;

/** Words for a place in a study file. */
final class StudyPlaces {
  private StudyPlaces() {}

  static InputFault fault(
      String source, String pointer, Map<String, Integer> lines, String cause, String remedy) {
    return new InputFault(new Problem(source, describe(pointer, lines), cause, remedy), pointer);
  }

  /** For example {@code line 12 (partition.folds.k)}. A default takes its section's line. */
  private static String describe(String pointer, Map<String, Integer> lines) {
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
