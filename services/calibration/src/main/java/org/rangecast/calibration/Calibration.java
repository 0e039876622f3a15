package org.rangecast.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.candidate.Batches;
import org.rangecast.calibration.candidate.Candidate;
import org.rangecast.calibration.candidate.CandidateGrid;
import org.rangecast.calibration.candidate.Plan;
import org.rangecast.calibration.components.ComponentAnalysis;
import org.rangecast.calibration.components.Reduction;
import org.rangecast.calibration.finalfit.FinalFits;
import org.rangecast.calibration.finalfit.FinalFitter;
import org.rangecast.calibration.inspection.Importance;
import org.rangecast.calibration.recipe.DefaultModel;
import org.rangecast.calibration.results.Results;
import org.rangecast.calibration.scoring.CandidateScores;
import org.rangecast.calibration.scoring.ScoredBatch;
import org.rangecast.calibration.selection.Selection;
import org.rangecast.calibration.selection.SelectionRule;
import org.rangecast.calibration.selection.Shortlist;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.consensus.TrainingRange;
import org.rangecast.model.event.SampleData;
import org.rangecast.model.maps.ExtrapolationRule;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.study.Study;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.Work;

/**
 * One species' way through the stage, in kept steps: score the grid, select, fit the final models,
 * describe them. Each step is keyed by its own settings, so a change redoes only what follows it.
 */
final class Calibration {
  private static final Step<ArtifactRef> SELECTION = new Step<>("selection", 1, ArtifactRef.class);
  private static final Step<Results> RESULTS = new Step<>("calibration-results", 1, Results.class);

  private final SampleData data;
  private final Work work;
  private final long workPerTask;
  private final Study study;
  private final CalibrationSettings settings;

  Calibration(SampleData data, Work work, long workPerTask) {
    this.data = data;
    this.work = work;
    this.workPerTask = workPerTask;
    study = work.study();
    settings = CalibrationSettings.of(study);
  }

  /** Adds the outputs and warnings to the work, and returns the stored {@code FinalModels}. */
  ArtifactRef run() {
    ComponentAnalysis analysis = settings.components();
    Reduction reduction = analysis == null ? null : Reduction.find(analysis, data, work);
    Plan plan = plan(reduction);
    ExtrapolationRule extrapolation = extrapolation(plan);
    Shortlist shortlist = select(plan);
    List<Candidate> selected =
        shortlist.selected().stream().map(Shortlist.Entry::candidate).toList();
    var request =
        new Results.Request(
            data.samples(),
            plan.table(),
            reduction == null ? null : reduction.components(),
            shortlist,
            finalFits(plan, selected),
            plan.weightsOf(selected),
            plan.smallModels(),
            settings.forConsensus(),
            settings.responses(),
            data.surveys(),
            extrapolation,
            notes(plan, reduction));
    Results results = work.derive(RESULTS, List.of(request), () -> Results.of(request, work));
    if (reduction != null) {
      work.output("components.csv", reduction.table());
    }
    work.output("candidates.csv", shortlist.table());
    results.files().forEach(work::output);
    shortlist.warnings().forEach(work::warn);
    results.warnings().forEach(work::warn);
    return results.finalModels();
  }

  private Plan plan(@Nullable Reduction reduction) {
    Function<ArtifactRef, ArtifactRef> transform =
        stored -> reduction == null ? stored : reduction.apply(stored, work);
    ArtifactRef stored = transform.apply(data.samples());
    Samples table = work.read(stored, Samples.class);
    var variables = table.predictors().variables();
    CandidateGrid.checkNames(study, "/calibration/responses/surfaces", variables);
    if (!study.has(CandidateGrid.MODELS)) {
      return DefaultModel.plan(data, transform, settings.biasCorrection(), work);
    }
    var grid = new CandidateGrid(study, variables);
    grid.checkSize(table.splits().size());
    return new Plan(
        stored, grid.candidates(TrainingSet.of(table)), null, grid.smallModels(), List.of());
  }

  /** The rule for the surveys. A wrong one is refused here, before any fitting. */
  private ExtrapolationRule extrapolation(Plan plan) {
    var ranges = TrainingRange.of(work.read(plan.table(), Samples.class).predictors());
    var rule = ExtrapolationRule.of(study, new ModelSet(List.of(), null, ranges, List.of(), null));
    return data.surveys().isEmpty() ? ExtrapolationRule.FREE : rule;
  }

  private Shortlist select(Plan plan) {
    boolean uncontested = plan.uncontested();
    List<ArtifactRef> scored = uncontested ? finalFits(plan, plan.candidates()) : scoreGrid(plan);
    Function<ArtifactRef, Stream<CandidateScores>> read =
        uncontested
            ? fits -> Stream.of(work.read(fits, FinalFits.class).scores())
            : batch -> work.read(batch, ScoredBatch.class).scores().stream();
    SelectionRule rule =
        plan.weights() == null ? settings.select() : settings.select().keepingAll();
    ArtifactRef shortlist =
        work.derive(
            SELECTION,
            List.of(scored, rule, plan.smallModels()),
            () -> {
              work.progress("selecting candidates");
              Selection selection =
                  Selection.of(scored.stream().flatMap(read), rule, plan.smallModels());
              return work.putJson(Shortlist.of(selection, work));
            });
    return work.read(shortlist, Shortlist.class);
  }

  private List<ArtifactRef> scoreGrid(Plan plan) {
    Samples table = work.read(plan.table(), Samples.class);
    long rowsFitted = table.rows() * (table.splits().size() + 1L);
    return work.fanOut(
        ScoredBatch.KIND,
        Batches.of(plan.candidates(), rowsFitted, workPerTask).stream()
            .map(batch -> new ScoredBatch.Task(plan.table(), batch, study.seed()))
            .toList());
  }

  private List<ArtifactRef> finalFits(Plan plan, List<Candidate> candidates) {
    Importance importance =
        plan.weights() == null
            ? settings.importance()
            : settings.importance().withoutAutomaticRefits();
    return work.fanOut(
        FinalFitter.KIND,
        candidates.stream()
            .map(
                candidate ->
                    new FinalFitter.Task(
                        plan.table(),
                        candidate,
                        study.seed(),
                        settings.replicatesOrNone(),
                        importance,
                        settings.responses().from()))
            .toList());
  }

  private List<String> notes(Plan plan, @Nullable Reduction reduction) {
    List<String> notes = new ArrayList<>(plan.notes());
    if (reduction != null) {
      notes.add(reduction.note());
    }
    if (plan.smallModels()) {
      notes.add(
          "The model is an ensemble of small models, one for each pair of variables. The same folds"
              + " give their weights and the scores, so the scores are optimistic.");
    }
    if (randomFolds()) {
      notes.add(
          "The folds are random, and random folds flatter a model: test records lie close to"
              + " training records. Spatial folds or an independent survey give a fairer score.");
    }
    return notes;
  }

  private boolean randomFolds() {
    String method = study.document().at("/partition/folds/method").asText("kfold");
    return !study.has("/samples/fold")
        && List.of("kfold", "leave_one_out", "subsample", "bootstrap").contains(method);
  }
}
