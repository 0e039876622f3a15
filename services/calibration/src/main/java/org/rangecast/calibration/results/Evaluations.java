package org.rangecast.calibration.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.rangecast.calibration.consensus.CalibrationTable;
import org.rangecast.calibration.consensus.Consensus;
import org.rangecast.calibration.consensus.Lineup;
import org.rangecast.calibration.consensus.Member;
import org.rangecast.metrics.Evaluation;
import org.rangecast.metrics.EvaluationSettings;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.consensus.MapScale;

/**
 * {@code evaluation.json}: every measure and curve of the final model's suitability from 0 to 1.
 */
@StoredFormat(name = "evaluations", version = 1)
record Evaluations(List<Entry> evaluations) {

  /** Where the predictions come from. */
  enum Kind {
    TRAINING,
    CROSS_VALIDATION,
    SURVEY
  }

  record Entry(String name, Kind kind, CalibrationTable.Zeros zeros, Evaluation evaluation) {}

  static Evaluations of(Lineup lineup, List<Survey> surveys) {
    CalibrationTable table = lineup.table();
    Consensus model = lineup.chosen();
    EvaluationSettings settings = settings(lineup);
    double[] fitted = model.at(table.places());
    List<Entry> entries = new ArrayList<>();
    entries.add(
        new Entry(
            "training",
            Kind.TRAINING,
            table.zeros(),
            evaluate(table.atPresences(fitted), table.atZeros(fitted), settings)));
    if (model.outOfFold().stackedPresences().length > 0) {
      double[] pooled = model.outOfFold().pooled(fitted.length);
      entries.add(
          new Entry(
              "cross-validation",
              Kind.CROSS_VALIDATION,
              table.zeros(),
              evaluate(table.atPresences(pooled), table.atZeros(pooled), settings)));
    }
    for (Survey survey : surveys) {
      double[] values = model.at(survey.places());
      boolean absences = survey.hasAbsences();
      double[] zeros = absences ? survey.atAbsences(values) : table.atBackground(fitted);
      entries.add(
          new Entry(
              survey.name(),
              Kind.SURVEY,
              absences ? CalibrationTable.Zeros.ABSENCE : CalibrationTable.Zeros.BACKGROUND,
              evaluate(survey.atPresences(values), zeros, settings)));
    }
    return new Evaluations(entries);
  }

  private static EvaluationSettings settings(Lineup lineup) {
    List<Member> members = lineup.chosen().members();
    Integer parameters = members.size() == 1 ? members.get(0).fits().scores().parameters() : null;
    EvaluationSettings usual = EvaluationSettings.DEFAULT;
    return new EvaluationSettings(
        usual.step(),
        parameters == null ? 0 : parameters + 1,
        usual.quantile(),
        lineup.settings().sensitivity(),
        usual.binning(),
        usual.boyce(),
        List.of(lineup.chosen().threshold(MapScale.CLOGLOG, lineup.settings().statistic())),
        usual.pairs());
  }

  private static Evaluation evaluate(
      double[] presences, double[] zeros, EvaluationSettings settings) {
    double[] values = DoubleStream.concat(Arrays.stream(presences), Arrays.stream(zeros)).toArray();
    boolean[] present = new boolean[values.length];
    Arrays.fill(present, 0, presences.length, true);
    return Evaluation.of(present, values, settings);
  }
}
