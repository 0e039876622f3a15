package org.rangecast.model.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.rangecast.model.fault.InputFault;

/** Finds the files that a path, a folder or a pattern stands for, each with its sidecars. */
final class FileMatching {
  private static final List<String> BESIDE_STEM = List.of(".dbf", ".shx", ".prj", ".cpg", ".tfw");
  private static final String BESIDE_NAME = ".aux.xml";

  private FileMatching() {}

  static List<InputFile> find(FilePattern pattern, FileCatalog catalog) {
    SortedSet<String> candidates = new TreeSet<>(catalog.candidates(pattern));
    boolean exact = candidates.contains(pattern.path());
    var found = new ArrayList<InputFile>();
    for (String name : exact ? List.of(pattern.path()) : candidates) {
      Optional<Map<String, String>> placeholders =
          exact ? Optional.of(Map.of()) : match(pattern, name);
      if (placeholders.isPresent()) {
        List<InputFile> sidecars =
            sidecarsOf(name, candidates).stream()
                .map(
                    sidecar ->
                        new InputFile(
                            sidecar, Map.of(), catalog.content(pattern, sidecar), List.of()))
                .toList();
        found.add(
            new InputFile(name, placeholders.get(), catalog.content(pattern, name), sidecars));
      }
    }
    if (found.isEmpty()) {
      String nearest =
          Spelling.nearest(pattern.path(), candidates)
              .map(name -> " The nearest name is '" + name + "'.")
              .orElse("");
      throw new InputFault(
          (pattern.hasWildcards() ? "No file matches '" : "There is no file '")
              + pattern.path()
              + "'.",
          catalog.remedy() + nearest);
    }
    return found;
  }

  private static Optional<Map<String, String>> match(FilePattern pattern, String name) {
    String base = name.substring(name.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    if (base.startsWith(".")
        || base.endsWith(BESIDE_NAME)
        || BESIDE_STEM.stream().anyMatch(base::endsWith)) {
      return Optional.empty();
    }
    // A pattern that fits a folder takes the files in it.
    Optional<Map<String, String>> fit = pattern.match(name);
    for (int end = name.lastIndexOf('/');
        fit.isEmpty() && end > 0;
        end = name.lastIndexOf('/', end - 1)) {
      fit = pattern.match(name.substring(0, end));
    }
    return fit;
  }

  private static List<String> sidecarsOf(String name, SortedSet<String> candidates) {
    int dot = name.lastIndexOf('.');
    String stem = dot > name.lastIndexOf('/') ? name.substring(0, dot) : name;
    boolean spatial = name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(shp|asc|tiff?)");
    return candidates.subSet(stem + ".", stem + "/").stream()
        .filter(
            other ->
                spatial
                    && (other.equals(name + BESIDE_NAME)
                        || BESIDE_STEM.contains(
                            other.substring(stem.length()).toLowerCase(Locale.ROOT))))
        .toList();
  }
}
