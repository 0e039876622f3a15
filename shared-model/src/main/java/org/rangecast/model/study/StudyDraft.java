package org.rangecast.model.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rangecast.model.fault.InputFault;

/**
 * A study whose text is sound, before its files have been looked for.
 *
 * @param text as the user wrote it
 * @param paths each path or pattern that it names, with the JSON pointer of its first use
 */
public record StudyDraft(
    String source,
    String text,
    JsonNode document,
    Map<String, Integer> lines,
    Map<String, String> paths) {
  /** Refuses a study that has nothing to start from, or two things. */
  public StudyDraft requireEntryPoint() {
    if (document.has("occurrences") && document.has("samples")) {
      throw fault(
          "/samples",
          "The study has both 'occurrences' and 'samples'.",
          "Keep 'occurrences' for raw records, or 'samples' for a table that has the predictors' values.");
    }
    if (!document.has("occurrences") && !document.has("samples")) {
      throw fault(
          "",
          "The study names no records.",
          "Add 'occurrences: [{file: records.csv}]', or 'samples' for a prepared table.");
    }
    return this;
  }

  /** The study with its files. */
  public Study resolve(FileCatalog catalog) {
    var files = new TreeMap<String, List<InputFile>>();
    paths.forEach(
        (path, pointer) -> {
          try {
            files.put(path, FileMatching.find(FilePattern.of(path), catalog));
          } catch (InputFault e) {
            throw fault(pointer, e.problem().cause(), e.problem().remedy());
          }
        });
    return new Study(source, document, lines, files);
  }

  InputFault fault(String pointer, String cause, String remedy) {
    return StudyPlaces.fault(source, pointer, lines, cause, remedy);
  }
}
