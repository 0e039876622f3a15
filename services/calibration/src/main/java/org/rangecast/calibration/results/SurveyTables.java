package org.rangecast.calibration.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.rangecast.calibration.consensus.CalibrationTable;
import org.rangecast.calibration.consensus.Consensus;
import org.rangecast.calibration.consensus.Lineup;
import org.rangecast.metrics.Predictions;
import org.rangecast.metrics.extrapolation.Distance;
import org.rangecast.metrics.extrapolation.Mop;
import org.rangecast.metrics.selection.PartialRoc;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.Statistic;
import org.rangecast.model.consensus.TrainingRange;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.table.CsvOutput;

/** Writes how the models do on independent records, and how far each lies from the samples. */
record SurveyTables(Lineup lineup, List<Survey> surveys) {
  /** MOP averages the distances to this percentage of the samples. */
  private static final double MOP_PERCENTAGE = 1;

  private static final List<String> SCORES =
      List.of(
          "model",
          "auc",
          "correlation",
          "omission",
          "survey",
          "statistic",
          "presences",
          "absences",
          "threshold",
          "tss",
          "proc_ratio",
          "proc_p");
  private static final List<String> RECORDS =
      List.of(
          "survey",
          "row",
          "x",
          "y",
          "kind",
          "suitability",
          "suitable",
          "mop_distance",
          "inside_range",
          "variables_out",
          "towards_low",
          "towards_high",
          "unseen_levels");

  /**
   * A row per survey and model. Where a model has several fits, the statistic that the study does
   * not use gets a row too, named for it.
   */
  void scores(OutputStream out) throws IOException {
    Statistic used = lineup.settings().statistic();
    Statistic other = used == Statistic.MEAN ? Statistic.MEDIAN : Statistic.MEAN;
    try (var csv = new CsvOutput(out, SCORES)) {
      for (Survey survey : surveys) {
        for (Consensus model : lineup.shown()) {
          csv.row(score(survey, model.id(), model, used));
        }
        for (Consensus model : lineup.shown()) {
          if (model.dependsOnStatistic()) {
            String name = model.id() + "-" + other.name().toLowerCase(Locale.ROOT);
            csv.row(score(survey, name, model, other));
          }
        }
      }
    }
  }

  private List<Object> score(Survey survey, String name, Consensus model, Statistic statistic) {
    CalibrationTable table = lineup.table();
    double[] values = model.at(survey.places(), lineup.scale(), statistic);
    double[] atRows = model.at(table.places(), lineup.scale(), statistic);
    double[] presences = survey.atPresences(values);
    double[] absences = survey.atAbsences(values);
    var predictions =
        Predictions.of(presences, survey.hasAbsences() ? absences : table.atBackground(atRows));
    double threshold = model.threshold(lineup.scale(), statistic);
    PartialRoc.Result roc =
        PartialRoc.of(
                Arrays.copyOf(
                    model.at(table.places(), MapScale.CLOGLOG, statistic),
                    table.atSamples().rows()),
                survey.atPresences(model.at(survey.places(), MapScale.CLOGLOG, statistic)))
            .at(lineup.settings().errorPercent());
    return List.of(
        name,
        predictions.auc(),
        predictions.correlation(),
        predictions.at(threshold).omission(),
        survey.name(),
        statistic,
        presences.length,
        absences.length,
        threshold,
        predictions.at(threshold).tss(),
        roc.ratio(),
        roc.p());
  }

  /** A row per record, with the final model's suitability and the record's MOP result. */
  void records(OutputStream out) throws IOException {
    Statistic statistic = lineup.settings().statistic();
    double threshold = lineup.chosen().threshold(lineup.scale(), statistic);
    try (var csv = new CsvOutput(out, RECORDS)) {
      for (Survey survey : surveys) {
        Samples samples = survey.samples();
        double[] values = lineup.chosen().at(survey.places(), lineup.scale(), statistic);
        double[] distances = distances(survey.predictors());
        for (int row = 0; row < samples.rows(); row++) {
          Novelty novelty = Novelty.of(survey.predictors(), row, lineup.table().ranges());
          csv.row(
              survey.name(),
              survey.row(row),
              samples.x()[row],
              samples.y()[row],
              samples.kinds().get(row),
              values[row],
              values[row] >= threshold,
              distances[row],
              novelty.count() == 0,
              novelty.count(),
              novelty.low,
              novelty.high,
              novelty.unseen);
        }
      }
    }
  }

  private double[] distances(Predictors records) {
    List<String> continuous =
        records.variables().stream().filter(v -> !v.categorical()).map(Variable::name).toList();
    if (continuous.isEmpty()) {
      double[] none = new double[records.rows()];
      Arrays.fill(none, Double.NaN);
      return none;
    }
    double[][] reference = lineup.table().atSamples().select(continuous).columns();
    return new Mop(reference, Distance.EUCLIDEAN, MOP_PERCENTAGE)
        .distances(records.select(continuous).columns());
  }

  /** The variables in which a record lies outside the samples. */
  private record Novelty(List<String> low, List<String> high, List<String> unseen) {
    static Novelty of(Predictors records, int row, List<TrainingRange> ranges) {
      var novelty = new Novelty(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
      for (TrainingRange range : ranges) {
        Variable variable = range.variable();
        double value = records.column(variable.name())[row];
        if (range.contains(value)) {
          continue;
        }
        if (variable.categorical()) {
          novelty.unseen.add(variable.name() + "=" + ResponseTables.label(variable, value));
        } else {
          (value < range.min() ? novelty.low : novelty.high).add(variable.name());
        }
      }
      return novelty;
    }

    int count() {
      return low.size() + high.size() + unseen.size();
    }
  }
}
