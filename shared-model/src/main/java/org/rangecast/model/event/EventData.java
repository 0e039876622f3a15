package org.rangecast.model.event;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Json;

/**
 * The JSON data of every event about a run.
 *
 * @param study the stored {@code Study}
 * @param species the species that the event is about, unless it is about the whole study
 * @param report present when the event ends a stage
 * @param fact the record that the event's type names
 */
public record EventData(
    String run,
    ArtifactRef study,
    @Nullable Species species,
    @Nullable StageReport report,
    JsonNode fact,
    @Nullable Place place) {
  /** A species' place in the stored queue of a run that has more species than run at once. */
  public record Place(ArtifactRef queue, int position) {}

  public EventData(
      String run,
      ArtifactRef study,
      @Nullable Species species,
      @Nullable StageReport report,
      JsonNode fact) {
    this(run, study, species, report, fact, null);
  }

  /** Whether a text has the form of a run's id, and so is safe in a key, a path and a URL. */
  public static boolean isRunId(@Nullable String text) {
    return text != null && text.matches("[0-9a-z][0-9a-z-]{0,63}");
  }

  public <T> T fact(Class<T> type) {
    return Json.MAPPER.convertValue(fact, type);
  }

  /** Another fact about the same run and species. */
  public EventData stating(Object otherFact, @Nullable StageReport otherReport) {
    return new EventData(
        run, study, species, otherReport, Json.MAPPER.valueToTree(otherFact), place);
  }

  /** The same, about one species of the run. */
  public EventData about(Species one) {
    return new EventData(run, study, one, report, fact);
  }
}
