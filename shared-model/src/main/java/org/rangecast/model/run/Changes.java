package org.rangecast.model.run;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.StoredFormat;

/**
 * How a species' result differs from its last one.
 *
 * @param previousRun the run of that result; absent for a species that had none
 * @param refitted whether the models differ
 * @param scores cross-validated {@code auc}, {@code tss} and {@code omission}, and the {@code
 *     threshold}
 * @param areas one for each scenario that both results map
 * @param unexpected how many added or corrected records lie where the last map said unsuitable
 * @param unexpectedRecords the first of those; {@code changes/records.csv} has all
 */
@StoredFormat(name = "changes", version = 1)
public record Changes(
    @Nullable String previousRun,
    RecordCounts records,
    boolean refitted,
    Map<String, Score> scores,
    List<AreaChange> areas,
    int unexpected,
    List<Unexpected> unexpectedRecords) {
  /**
   * {@code total} and {@code kept} count the records that there are now, and those that cleaning
   * kept.
   */
  public record RecordCounts(
      int added, int corrected, int withdrawn, int total, int kept, int keptBefore) {}

  /** A score before and after. */
  public record Score(double before, double after, double change) {}

  /** The suitable area that only the new map has, and that only the last had. */
  public record AreaChange(String scenario, double gainedKm2, double lostKm2) {}

  /** A record, by its row in {@code cleaning/records.csv}, and the last map's suitability there. */
  public record Unexpected(long row, double x, double y, boolean kept, double suitability) {}
}
