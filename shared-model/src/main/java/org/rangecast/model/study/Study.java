package org.rangecast.model.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.event.Species;
import org.rangecast.model.event.StageName;
import org.rangecast.model.fault.InputFault;

/**
 * A checked study. Each service binds its own section to its own records.
 *
 * @param source the study file's name, for messages
 * @param document the study as the schema describes it, with every default filled in
 * @param lines the line of everything that the user wrote, by JSON pointer
 * @param files the files that each path or pattern in the study stands for, sorted by name
 */
@StoredFormat(name = "study", version = 1)
public record Study(
    String source,
    JsonNode document,
    Map<String, Integer> lines,
    Map<String, List<InputFile>> files) {
  public String name() {
    return document.path("name").asText();
  }

  public long seed() {
    return document.path("seed").asLong();
  }

  /** Whether there is a value at a JSON pointer such as {@code /layers}, written or by default. */
  public boolean has(String pointer) {
    return !document.at(pointer).isMissingNode();
  }

  /** Whether the user wrote the value at a JSON pointer, and it is not a default. */
  public boolean written(String pointer) {
    return lines.containsKey(pointer);
  }

  /**
   * The value at a JSON pointer, bound to a record. An {@link IllegalArgumentException} from a
   * record's constructor is reported as a fault at that place in the study.
   */
  public <T> T section(String pointer, Class<T> type) {
    if (!has(pointer)) {
      throw new IllegalArgumentException("The study has nothing at " + pointer);
    }
    try {
      return Json.MAPPER.treeToValue(document.at(pointer), type);
    } catch (JsonProcessingException e) {
      if (e instanceof JsonMappingException mapping
          && e.getCause() instanceof IllegalArgumentException refusal) {
        var place = new StringBuilder(pointer);
        for (var step : mapping.getPath()) {
          place
              .append('/')
              .append(step.getFieldName() == null ? step.getIndex() : step.getFieldName());
        }
        throw fault(
            place.toString(), String.valueOf(refusal.getMessage()), "Correct this setting.");
      }
      throw new IllegalStateException(type.getName() + " does not fit the study schema", e);
    }
  }

  /** The files that a path, folder or pattern in the study stands for; at least one. */
  public List<InputFile> filesOf(String reference) {
    List<InputFile> found = files.get(reference);
    if (found == null) {
      throw new IllegalArgumentException("The study schema does not mark as a file: " + reference);
    }
    return found;
  }

  /** The one file that a path in the study stands for. */
  public InputFile fileOf(String reference) {
    List<InputFile> found = filesOf(reference);
    if (found.size() > 1) {
      throw new InputFault(
          source,
          null,
          "%s stands for %d files.".formatted(reference, found.size()),
          "Name one file.");
    }
    return found.get(0);
  }

  /** The last stage that the study takes a species through. */
  public StageName lastStage(Species species) {
    boolean recordsAlone = !has("/layers") && !has("/samples");
    if (recordsAlone || species.equals(Species.UNNAMED)) {
      return StageName.CLEANING;
    }
    return has("/layers") ? StageName.UNCERTAINTY : StageName.CALIBRATION;
  }

  /** Every input file once, sidecars included, by name. */
  public SortedMap<String, InputFile> allFiles() {
    var all = new TreeMap<String, InputFile>();
    for (InputFile file : files.values().stream().flatMap(List::stream).toList()) {
      all.put(file.name(), file);
      file.sidecars().forEach(sidecar -> all.put(sidecar.name(), sidecar));
    }
    return all;
  }

  /** A fault at a JSON pointer, which names the line and the key. */
  public InputFault fault(String pointer, String cause, String remedy) {
    return StudyPlaces.fault(source, pointer, lines, cause, remedy);
  }
}
