package org.rangecast.model.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.event.StageName;

/**
 * One species of a run.
 *
 * @param name empty for the records that name no species
 * @param error why it failed, with the remedy
 * @param stages those that the study takes it through
 */
@StoredFormat(name = "species-run", version = 1)
public record SpeciesRun(
    String name,
    String folder,
    Status status,
    @Nullable String error,
    Map<StageName, StageRun> stages,
    List<String> warnings,
    List<OutputFile> files) {
  /** A file by its path within the species' folder, such as {@code cleaning/records.csv}. */
  public Optional<ArtifactRef> file(String path) {
    String whole = folder + "/" + path;
    return files.stream().filter(f -> f.path().equals(whole)).map(OutputFile::content).findFirst();
  }

  public SpeciesRun withFiles(List<OutputFile> otherFiles) {
    return new SpeciesRun(name, folder, status, error, stages, warnings, otherFiles);
  }
}
