package org.rangecast.partition.preparation;

import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.rangecast.model.artifact.ArtifactRef;

/** What one preparation has to tell the user: notes on what was done, warnings, and files. */
final class Journal {
  final List<String> notes = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final Map<String, ArtifactRef> outputs = new TreeMap<>();

  @FormatMethod
  void note(String format, Object... values) {
    notes.add(String.format(Locale.ROOT, format, values));
  }

  @FormatMethod
  void warn(String format, Object... values) {
    warnings.add(String.format(Locale.ROOT, format, values));
  }
}
