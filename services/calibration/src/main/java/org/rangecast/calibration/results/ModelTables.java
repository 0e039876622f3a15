package org.rangecast.calibration.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.rangecast.calibration.consensus.CalibrationTable;
import org.rangecast.calibration.consensus.Consensus;
import org.rangecast.calibration.consensus.ConsensusSettings;
import org.rangecast.calibration.consensus.Lineup;
import org.rangecast.calibration.consensus.ThresholdChoice;
import org.rangecast.calibration.scoring.OutOfFold;
import org.rangecast.calibration.scoring.Spread;
import org.rangecast.metrics.ContrastBoyce;
import org.rangecast.metrics.Scores;
import org.rangecast.metrics.ThresholdRule;
import org.rangecast.model.consensus.Statistic;
import org.rangecast.model.table.CsvOutput;

/** Writes the tables of the final models' predictions, thresholds and cross-validated scores. */
record ModelTables(Lineup lineup) {

  private record Column(String name, ToDoubleFunction<Scores> value) {}

  private static final List<Column> SCORES =
      List.of(
          new Column("tpr", Scores::tpr),
          new Column("tnr", Scores::tnr),
          new Column("weighted_tpr_tnr", Scores::weightedTprTnr),
          new Column("omission", Scores::omission),
          new Column("tss", Scores::tss),
          new Column("sorensen", Scores::sorensen),
          new Column("jaccard", Scores::jaccard),
          new Column("fpb", Scores::fpb),
          new Column("kappa", Scores::kappa),
          new Column("mcc", Scores::mcc),
          new Column("auc", Scores::auc),
          new Column("boyce", Scores::boyce),
          new Column("imae", Scores::imae),
          new Column("crps", Scores::crps));

  void predictions(OutputStream out) throws IOException {
    CalibrationTable table = lineup.table();
    ConsensusSettings settings = lineup.settings();
    double[] fitted = lineup.chosen().at(table.places(), settings.scale(), settings.statistic());
    double[] outOfFold = lineup.chosen().outOfFold().pooled(fitted.length);
    try (var csv = new CsvOutput(out, List.of("row", "kind", "suitability", "out_of_fold"))) {
      for (int row = 0; row < table.atSamples().rows(); row++) {
        csv.row(row + 1, table.rows().kinds().get(row), fitted[row], outOfFold[row]);
      }
    }
  }

  void thresholds(OutputStream out) throws IOException {
    try (var csv = new CsvOutput(out, List.of("model", "statistic", "threshold"))) {
      for (Consensus model : lineup.shown()) {
        for (Statistic statistic : Statistic.values()) {
          csv.row(model.id(), statistic, model.threshold(lineup.scale(), statistic));
        }
      }
    }
  }

  void comparison(OutputStream out) throws IOException {
    List<String> header =
        new ArrayList<>(List.of("model", "algorithm", "rule", "used", "threshold"));
    SCORES.forEach(score -> Collections.addAll(header, score.name, score.name + "_sd"));
    header.add("boyce_pooled");
    try (var csv = new CsvOutput(out, header)) {
      compare(
          csv,
          lineup.chosen(),
          lineup.chosen().modelSet().ensemble() == null ? "consensus" : "ensemble");
      for (Consensus model : lineup.models()) {
        compare(csv, model, model.members().get(0).model().algorithm());
      }
      for (Consensus ensemble : lineup.ensembles()) {
        compare(csv, ensemble, "ensemble");
      }
    }
  }

  private void compare(CsvOutput csv, Consensus model, String algorithm) {
    OutOfFold outOfFold = model.outOfFold();
    CalibrationTable table = lineup.table();
    double[] pooled = outOfFold.pooled(table.rows().rows());
    double boyce = ContrastBoyce.of(table.atPresences(pooled), table.atZeros(pooled));
    for (ThresholdRule rule : ThresholdRule.values()) {
      List<Scores> folds = outOfFold.scores(rule, lineup.settings().sensitivity());
      List<Object> row = new ArrayList<>();
      Collections.addAll(row, model.id(), algorithm, rule, rule == lineup.settings().scoringRule());
      row.add(model.threshold(new ThresholdChoice.Exact(rule)));
      for (Column score : SCORES) {
        Spread spread = Spread.of(folds, score.value);
        Collections.addAll(row, spread.mean(), spread.sd());
      }
      row.add(boyce);
      csv.row(row);
    }
  }
}
