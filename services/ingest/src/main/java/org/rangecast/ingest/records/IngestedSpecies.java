package org.rangecast.ingest.records;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;

/**
 * What was read of a study's records or samples.
 *
 * @param columns the table that says which column was taken for what
 * @param background the {@code Observations} of the user's background table
 */
public record IngestedSpecies(
    List<Entry> species,
    @Nullable ArtifactRef columns,
    @Nullable ArtifactRef background,
    List<String> warnings) {

  /**
   * One species.
   *
   * @param content its {@code SpeciesRecords}, or the {@code Observations} of its prepared table
   */
  public record Entry(
      String name, int rows, ArtifactRef content, TargetGroups.@Nullable Group group) {}

  public List<String> names() {
    return species.stream().map(Entry::name).toList();
  }
}
