package org.rangecast.calibration.scoring;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.FitFailure;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.candidate.Candidate;
import org.rangecast.metrics.selection.Omission;
import org.rangecast.metrics.selection.PartialRoc;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Split;

/**
 * Fits candidates to the whole table and to each fold's training rows, and scores them on the rows
 * left out. A candidate's scores do not depend on which others are scored with it.
 */
public final class CrossValidation {

  /** Is shown the fits of a candidate, which are otherwise let go as soon as they are scored. */
  public interface Witness {
    default void full(Fit fit) {}

    default void fold(Fit fit, FoldPredictions predictions) {}
  }

  private final Samples table;
  private final long seed;
  private final Consumer<String> progress;

  public CrossValidation(Samples table, long seed, Consumer<String> progress) {
    this.table = table;
    this.seed = seed;
    this.progress = progress;
  }

  /** The seed of every fit to the whole table. */
  public static long fullFitSeed(long seed) {
    return Seeds.derive(seed, "fit/full");
  }

  /** The scores of each candidate. One that cannot be fitted fails alone. */
  public List<CandidateScores> score(List<Candidate> candidates) {
    return run(candidates, new Witness() {});
  }

  public CandidateScores score(Candidate candidate, Witness witness) {
    return run(List.of(candidate), witness).get(0);
  }

  private List<CandidateScores> run(List<Candidate> candidates, Witness witness) {
    List<Tally> tallies = candidates.stream().map(Tally::new).toList();
    TrainingSet whole = TrainingSet.of(table);
    long fullSeed = fullFitSeed(seed);
    attempt(tallies, "the whole table", tally -> tally.fitFull(whole, fullSeed, witness));
    for (Split split : table.splits()) {
      String name =
          "fold " + split.fold() + (split.repeat() > 1 ? " of round " + split.repeat() : "");
      FoldRows rows = FoldRows.of(table, split);
      var fold =
          new Fold(
              whole.take(split.trainingRows()),
              rows,
              rows.all(),
              Seeds.derive(seed, "fit/" + split.repeat() + "/" + split.fold()));
      attempt(tallies, name, tally -> tally.fitFold(fold, witness));
    }
    return tallies.stream().map(Tally::scores).toList();
  }

  private void attempt(List<Tally> tallies, String part, Consumer<Tally> fit) {
    String activity = "fitting candidates to " + part;
    for (Tally tally : tallies) {
      if (tally.failure == null) {
        progress.accept(activity);
        try {
          fit.accept(tally);
        } catch (FitFailure failure) {
          tally.failure = "The fit to " + part + " failed. " + failure.getMessage();
        }
      }
    }
  }

  private record Fold(TrainingSet training, FoldRows rows, int[] scoredRows, long seed) {}

  /** One candidate's scores so far. */
  private final class Tally {
    private final Candidate candidate;
    private final List<FoldScores> folds = new ArrayList<>();
    private final List<Omission> omission = new ArrayList<>();
    private final List<PartialRoc> partialRoc = new ArrayList<>();
    private @Nullable String failure;
    private @Nullable Integer parameters;
    private @Nullable Double aicc;
    private boolean concave;

    Tally(Candidate candidate) {
      this.candidate = candidate;
    }

    void fitFull(TrainingSet whole, long fitSeed, Witness witness) {
      Fit fit = candidate.fit(whole, fitSeed);
      parameters = fit.parameters();
      aicc = fit.aicc();
      concave = fit.concave();
      witness.full(fit);
    }

    void fitFold(Fold fold, Witness witness) {
      Fit fit = candidate.fit(fold.training, fold.seed);
      // A candidate that trains on a part of the table takes the scored rows as its area sample,
      // since predicting all the rest would cost more than its fit.
      boolean wholeTable = candidate.against() == null;
      double[] area =
          fit.model()
              .predict(wholeTable ? table.predictors() : table.predictors().take(fold.scoredRows));
      var predictions =
          new FoldPredictions(fold.rows, wholeTable ? FoldRows.pick(area, fold.scoredRows) : area);
      if (fold.rows.presences().length > 0) {
        folds.add(FoldScores.of(predictions, candidate.modelsDensity()));
        omission.add(predictions.omission());
        partialRoc.add(PartialRoc.of(area, predictions.atPresences()));
      }
      witness.fold(fit, predictions);
    }

    CandidateScores scores() {
      if (failure != null) {
        return CandidateScores.failed(candidate, failure);
      }
      Map<Metric, Spread> metrics = new EnumMap<>(Metric.class);
      for (Metric metric : Metric.values()) {
        metrics.put(metric, FoldScores.best(folds, metric));
      }
      return new CandidateScores(
          candidate, null, parameters, aicc, concave, metrics, omission, partialRoc);
    }
  }
}
