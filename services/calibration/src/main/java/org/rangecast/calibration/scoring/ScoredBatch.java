package org.rangecast.calibration.scoring;

import java.util.List;
import org.rangecast.calibration.candidate.Candidate;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.sample.Samples;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.TaskKind;
import org.rangecast.runtime.stage.Workspace;

/** The scores of a part of the grid, and the task that makes them. */
@StoredFormat(name = "scored-batch", version = 1)
public record ScoredBatch(List<CandidateScores> scores) {

  /** Cross-validates some candidates on the {@code Samples} of a table. */
  public record Task(ArtifactRef table, List<Candidate> candidates, long seed) {}

  public static final TaskKind<Task, ArtifactRef> KIND =
      new TaskKind<>(
          new Step<>("candidate-scores", 1, ArtifactRef.class), Task.class, ScoredBatch::run);

  private static ArtifactRef run(Task task, Workspace workspace) {
    Samples table = workspace.read(task.table, Samples.class);
    var validation = new CrossValidation(table, task.seed, workspace::progress);
    return workspace.putJson(new ScoredBatch(validation.score(task.candidates)));
  }
}
