package org.rangecast.calibration.finalfit;

import java.util.ArrayList;
import java.util.List;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.FitFailure;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.candidate.Candidate;
import org.rangecast.calibration.inspection.Importance;
import org.rangecast.calibration.inspection.ResponseGrid;
import org.rangecast.calibration.scoring.CandidateScores;
import org.rangecast.calibration.scoring.CrossValidation;
import org.rangecast.calibration.scoring.FoldPredictions;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Split;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.TaskKind;
import org.rangecast.runtime.stage.Workspace;

/** The task that makes one candidate's {@link FinalFits}. No selection rule or threshold enters. */
public final class FinalFitter implements CrossValidation.Witness {

  /** Fits a candidate to the {@code Samples} of a table. */
  public record Task(
      ArtifactRef table,
      Candidate candidate,
      long seed,
      Replicates replicates,
      Importance importance,
      ResponseGrid.Rows responsesFrom) {}

  public static final TaskKind<Task, ArtifactRef> KIND =
      new TaskKind<>(
          new Step<>("final-fits", 1, ArtifactRef.class),
          Task.class,
          (task, workspace) -> workspace.putJson(new FinalFitter(task, workspace).run()));

  /** More curves than this, as leave-one-out would give, cannot be told apart in a plot. */
  private static final int MOST_FOLD_CURVES = 20;

  private final Task task;
  private final Workspace workspace;
  private final Samples table;
  private final Predictors curvePlaces;
  private final List<Fit> full = new ArrayList<>(1);
  private final List<ArtifactRef> fits = new ArrayList<>();
  private final List<double[]> outOfFold = new ArrayList<>();
  private final List<double[]> foldCurves = new ArrayList<>();

  private FinalFitter(Task task, Workspace workspace) {
    this.task = task;
    this.workspace = workspace;
    table = workspace.read(task.table, Samples.class);
    curvePlaces = new ResponseGrid(table, task.responsesFrom).curves();
  }

  @Override
  public void full(Fit fit) {
    full.add(fit);
    fits.add(workspace.putJson(fit.model()));
  }

  @Override
  public void fold(Fit fit, FoldPredictions predictions) {
    outOfFold.add(predictions.values());
    if (foldCurves.size() < MOST_FOLD_CURVES) {
      foldCurves.add(fit.model().predict(curvePlaces));
    }
    if (task.replicates.method() == Replicates.Method.FOLDS) {
      fits.add(workspace.putJson(fit.model()));
    }
  }

  private FinalFits run() {
    CandidateScores scores =
        new CrossValidation(table, task.seed, workspace::progress).score(task.candidate, this);
    if (scores.failure() != null) {
      return new FinalFits(scores, List.of(), List.of(), List.of(), List.of(), List.of());
    }
    TrainingSet whole = TrainingSet.of(table);
    for (Split split : task.replicates.freshSplits(table, task.seed)) {
      workspace.progress("fitting replicate " + split.fold());
      fits.add(workspace.putJson(replicate(whole, split).model()));
    }
    var importance =
        task.importance.of(
            task.candidate,
            full.get(0),
            whole,
            CrossValidation.fullFitSeed(task.seed),
            () -> workspace.progress("measuring the importance of variables"));
    return new FinalFits(scores, fits, outOfFold, foldCurves, importance, full.get(0).notes());
  }

  private Fit replicate(TrainingSet whole, Split split) {
    try {
      return task.candidate.fit(
          whole.take(split.trainingRows()),
          Seeds.derive(task.seed, "fit/replicate/" + split.fold()));
    } catch (FitFailure failure) {
      throw new InputFault(
          "Replicate %d of a selected %s model could not be fitted. %s"
              .formatted(split.fold(), task.candidate.algorithm().name(), failure.getMessage()),
          "Set calibration.replicates.method to folds or none, or use a simpler model.");
    }
  }
}
