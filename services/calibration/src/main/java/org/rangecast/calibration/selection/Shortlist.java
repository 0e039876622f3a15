package org.rangecast.calibration.selection;

import java.util.List;
import org.rangecast.calibration.candidate.Candidate;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.artifact.StoredFormat;

/**
 * What is kept of a {@link Selection}.
 *
 * @param table {@code candidates.csv}
 * @param fallback whether some test was passed by no candidate
 */
@StoredFormat(name = "shortlist", version = 1)
public record Shortlist(
    ArtifactRef table,
    int candidates,
    int failed,
    boolean fallback,
    List<Entry> selected,
    List<String> warnings) {

  /** A selected candidate. */
  public record Entry(String id, Candidate candidate, String reason) {}

  /** Stores the table of a selection. */
  public static Shortlist of(Selection selection, Artifacts artifacts) {
    return new Shortlist(
        artifacts.put(out -> CandidateTable.write(selection, out)),
        selection.contenders().size(),
        selection.failed().size(),
        !selection.fallbacks().isEmpty(),
        selection.selected().stream()
            .map(chosen -> new Entry(chosen.id(), chosen.candidate(), chosen.reason()))
            .toList(),
        selection.warnings());
  }
}
