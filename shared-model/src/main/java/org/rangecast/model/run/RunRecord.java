package org.rangecast.model.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.event.FailureKind;

/**
 * All that is known of a run: the content of {@code run.json}.
 *
 * @param name the study's name
 * @param status failed if the study could not be read, or any species failed
 * @param error why the run as a whole failed; a species' own failure stands with the species
 * @param errorKind whether that error lies in the user's input
 * @param submitted an ISO 8601 instant, like {@code finished}
 * @param activity what ingest is doing, until the species are known
 * @param species empty until ingest has read the study
 * @param warnings those about the study as a whole
 * @param files those that belong to no species, such as {@code report.html}
 * @param study the study with every default filled in
 * @param versions of Rangecast and Java
 * @param inputs the SHA-256 hash of each input file, by name
 * @param lineage its place among the runs of a live study
 */
@StoredFormat(name = "run", version = 1)
public record RunRecord(
    String id,
    String name,
    Status status,
    @Nullable String error,
    @Nullable FailureKind errorKind,
    String submitted,
    @Nullable String finished,
    @Nullable String activity,
    List<SpeciesRun> species,
    List<String> warnings,
    List<OutputFile> files,
    JsonNode study,
    Map<String, String> versions,
    Map<String, String> inputs,
    @Nullable Lineage lineage) {
  /** A run that stands alone. */
  public RunRecord(
      String id,
      String name,
      Status status,
      @Nullable String error,
      @Nullable FailureKind errorKind,
      String submitted,
      @Nullable String finished,
      @Nullable String activity,
      List<SpeciesRun> species,
      List<String> warnings,
      List<OutputFile> files,
      JsonNode study,
      Map<String, String> versions,
      Map<String, String> inputs) {
    this(
        id, name, status, error, errorKind, submitted, finished, activity, species, warnings, files,
        study, versions, inputs, null);
  }

  /** The run's own files, then those of each species. */
  public Stream<OutputFile> allFiles() {
    return Stream.concat(files.stream(), species.stream().flatMap(one -> one.files().stream()));
  }

  /**
   * A copy that has failed for a reason outside the user's input, unless it had an error already.
   */
  public RunRecord failedBy(String reason) {
    return error != null
        ? this
        : new RunRecord(
            id,
            name,
            Status.FAILED,
            reason,
            FailureKind.SYSTEM,
            submitted,
            finished,
            activity,
            species,
            warnings,
            files,
            study,
            versions,
            inputs,
            lineage);
  }

  /** A copy with other lists of files: the run's own, and those within its species. */
  public RunRecord with(List<OutputFile> otherFiles, List<SpeciesRun> otherSpecies) {
    return new RunRecord(
        id,
        name,
        status,
        error,
        errorKind,
        submitted,
        finished,
        activity,
        otherSpecies,
        warnings,
        otherFiles,
        study,
        versions,
        inputs,
        lineage);
  }
}
