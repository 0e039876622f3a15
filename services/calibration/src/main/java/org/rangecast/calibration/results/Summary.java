package org.rangecast.calibration.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.candidate.Candidate;
import org.rangecast.calibration.consensus.CalibrationTable;
import org.rangecast.calibration.consensus.Consensus;
import org.rangecast.calibration.consensus.ConsensusSettings;
import org.rangecast.calibration.consensus.Lineup;
import org.rangecast.calibration.consensus.Member;
import org.rangecast.calibration.scoring.Metric;
import org.rangecast.calibration.scoring.OutOfFold;
import org.rangecast.calibration.selection.Shortlist;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.consensus.Ensemble;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.Statistic;
import org.rangecast.model.sample.SampleKind;

/**
 * {@code summary.json}: what was fitted and chosen, in brief. Scores are means over the folds, and
 * are left out where they are undefined.
 *
 * @param notes sentences that say what was done
 * @param zeros what the presences were scored against
 * @param fallback whether some test was passed by no candidate
 */
@StoredFormat(name = "calibration-summary", version = 1)
record Summary(
    List<String> notes,
    int candidates,
    int failed,
    long fits,
    int presences,
    CalibrationTable.Zeros zeros,
    int folds,
    List<Model> selected,
    boolean fallback,
    double omissionPercent,
    int replicates,
    Ensemble.@Nullable Method ensemble,
    MapScale scale,
    Statistic statistic,
    double threshold,
    String thresholdRule,
    @Nullable Double auc,
    @Nullable Double tss,
    @Nullable Double omission) {

  record Model(
      String id,
      String algorithm,
      List<String> variables,
      String settings,
      String reason,
      @Nullable Double weight,
      @Nullable Double auc,
      @Nullable Double tss,
      @Nullable Double omission) {}

  static Summary of(Lineup lineup, Shortlist shortlist, List<String> planNotes) {
    Consensus chosen = lineup.chosen();
    ConsensusSettings settings = lineup.settings();
    Ensemble ensemble = chosen.modelSet().ensemble();
    OutOfFold outOfFold = chosen.outOfFold();
    int folds = outOfFold.folds().size();
    Object rule = settings.threshold().written();
    return new Summary(
        notes(lineup, planNotes),
        shortlist.candidates(),
        shortlist.failed(),
        shortlist.candidates() * (folds + 1L),
        lineup.table().rows().rowsOf(SampleKind.PRESENCE).length,
        lineup.table().zeros(),
        folds,
        IntStream.range(0, chosen.members().size()).mapToObj(i -> model(lineup, i)).toList(),
        shortlist.fallback(),
        settings.errorPercent(),
        chosen.members().get(0).model().replicates().size(),
        ensemble == null ? null : ensemble.method(),
        lineup.scale(),
        settings.statistic(),
        chosen.threshold(lineup.scale(), settings.statistic()),
        rule instanceof String name ? name : "fixed",
        mean(outOfFold, Metric.AUC, settings),
        mean(outOfFold, Metric.TSS, settings),
        omission(chosen, settings));
  }

  private static Model model(Lineup lineup, int index) {
    Member member = lineup.chosen().members().get(index);
    Ensemble ensemble = lineup.chosen().modelSet().ensemble();
    return new Model(
        member.id(),
        member.model().algorithm(),
        member.candidate().variables(),
        Candidate.describe(member.candidate().settings()),
        member.reason(),
        ensemble == null ? null : ensemble.members().get(index).weight(),
        mean(member.outOfFold(), Metric.AUC, lineup.settings()),
        mean(member.outOfFold(), Metric.TSS, lineup.settings()),
        omission(lineup.models().get(index), lineup.settings()));
  }

  private static List<String> notes(Lineup lineup, List<String> planNotes) {
    List<String> notes = new ArrayList<>(planNotes);
    lineup.chosen().members().stream()
        .flatMap(member -> member.fits().notes().stream())
        .distinct()
        .forEach(notes::add);
    if (lineup.chosen().thresholdsOutOfFold()) {
      notes.add("The threshold was chosen on predictions for rows left out of training.");
    }
    return notes;
  }

  private static @Nullable Double mean(OutOfFold folds, Metric metric, ConsensusSettings settings) {
    return defined(folds.metric(metric, settings.scoringRule(), settings.sensitivity()).mean());
  }

  /** It is measured from the training presences, which says nothing of a model that memorises. */
  private static @Nullable Double omission(Consensus model, ConsensusSettings settings) {
    return model.memorises()
        ? null
        : defined(model.outOfFold().omission(settings.errorPercent()).mean());
  }

  private static @Nullable Double defined(double value) {
    return Double.isNaN(value) ? null : value;
  }
}
