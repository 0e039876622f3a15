package org.rangecast.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rangecast.metrics.ReferenceCase.assertMatches;
import static org.rangecast.metrics.ReferenceCase.expected;
import static org.rangecast.metrics.ReferenceCase.measure;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

class ThresholdReferenceTest {
  @Test
  void measuresAtAThresholdMatchModEva() {
    for (Csv.Row row : expected("thresh_measures").rows()) {
      Confusion counts = ReferenceCase.of(row).predictions().at(row.number("threshold"));
      assertThat(counts)
          .isEqualTo(
              new Confusion(
                  row.integer("tp"), row.integer("fp"), row.integer("fn"), row.integer("tn")));
      for (Measure measure : Measure.values()) {
        assertMatches(
            measure.of(counts), row, measure == Measure.SEDI ? "SEDI_corrected" : measure.label());
      }
    }
  }

  @Test
  void curvesOverTheGridMatchModEva() {
    Csv table = expected("opti_thresh_curves");
    ThresholdGrid grid = ReferenceCase.of(table.rows().get(0)).grid(0.01);
    for (String column : table.header().subList(2, table.header().size())) {
      double[] curve = grid.curve(measure(column));
      for (int i = 0; i < curve.length && !column.equals("SEDI"); i++) {
        assertMatches(curve[i], table.rows().get(i), column);
      }
    }
  }

  @Test
  void eachMeasuresOptimumMatchesModEva() {
    for (Csv.Row row : expected("opti_thresh_each").rows()) {
      if (!List.of("ORSS", "SEDI").contains(row.text("measure"))) {
        Optimum found = ReferenceCase.of(row).grid(0.01).optimum(measure(row.text("measure")));
        assertMatches(found.threshold(), row, "threshold");
        assertMatches(found.value(), row, "value");
      }
    }
  }

  @Test
  void measuresAtTheEightCriteriaMatchModEva() {
    Csv table = expected("opti_thresh_criteria");
    for (Csv.Row row : table.rows()) {
      Measure measure = measure(row.text("measure"));
      for (String column : table.header().subList(2, table.header().size())) {
        AtThreshold at = ReferenceCase.of(row).evaluation().thresholds().get(rule(column));
        if (measure != Measure.SEDI) {
          assertMatches(measure.of(at.counts()), row, column);
        }
      }
    }
  }

  @Test
  void pairsMatchModEva() {
    for (Csv.Row row : expected("opti_pair").rows()) {
      var pair =
          PairOptima.of(
              ReferenceCase.of(row).grid(0.01),
              measure(row.text("first")),
              measure(row.text("second")));
      assertMatches(pair.leastDifference().value(), row, "MinDiff");
      assertMatches(pair.leastDifference().threshold(), row, "ThreshDiff");
      assertMatches(pair.greatestSum().value(), row, "MaxSum");
      assertMatches(pair.greatestSum().threshold(), row, "ThreshSum");
      assertMatches(pair.greatestSum().value() / 2, row, "MaxMean");
    }
  }

  @Test
  void thresholdRulesMatchModEva() {
    for (Csv.Row row : expected("get_threshold").rows()) {
      ReferenceCase data = ReferenceCase.of(row);
      assertMatches(
          rule(row.text("method"))
              .threshold(data.predictions(), data.grid(0.01), row.number("quant")),
          row,
          "threshold");
    }
  }

  @Test
  void rulesThatModEvaLacksMatchTheirDefinitions() {
    Csv table = expected("corrected");
    for (String name : List.of("minD01", "minD11", "equalPrev")) {
      for (Csv.Row row : table.where("measure", name).rows()) {
        assertMatches(
            ReferenceCase.of(row).evaluation().thresholds().get(rule(name)).threshold(),
            row,
            "value");
      }
    }
    for (Measure measure : List.of(Measure.ORSS, Measure.SEDI)) {
      for (Csv.Row row : table.where("measure", "max" + measure.label()).rows()) {
        assertMatches(ReferenceCase.of(row).grid(0.01).optimum(measure).threshold(), row, "value");
      }
    }
    for (Csv.Row row : table.where("measure", "minSumOmissionCommission").rows()) {
      ThresholdGrid grid = ReferenceCase.of(row).grid(0.01);
      assertMatches(
          PairOptima.of(grid, Measure.OMISSION, Measure.COMMISSION).bestSum().threshold(),
          row,
          "value");
    }
  }

  @Test
  void scoresOfFittedModelsMatchFlexsdm() {
    Csv abies = Reference.csv("expected/evaluation/inputs/abies_scores.csv");
    double[] presences = abies.where("group", "presence").numbers("predicted");
    double[] absences = abies.where("group", "absence").numbers("predicted");
    double[] background = abies.where("group", "background").numbers("predicted");
    for (Csv.Row row : expected("sdm_eval").rows()) {
      String name = row.text("case");
      Predictions predictions =
          name.startsWith("abies")
              ? Predictions.of(presences, name.endsWith("as_absence") ? background : absences)
              : ReferenceCase.of(row).predictions();
      var rule = ThresholdRule.valueOf(row.text("threshold").toUpperCase(Locale.ROOT));
      double threshold = rule.threshold(predictions, row.number("sens"));
      if (name.endsWith("as_absence") && rule == ThresholdRule.EQUAL_SENS_SPEC) {
        // flexsdm tries only 1001 quantiles of a large class, and misses this threshold.
        assertThat(predictions.at(threshold)).isEqualTo(new Confusion(593, 764, 107, 4236));
      } else if (name.endsWith("absence_background")) {
        assertScores(Scores.of(predictions, threshold, background), row);
      } else {
        assertScores(Scores.of(predictions, threshold), row);
      }
    }
  }

  private static void assertScores(Scores scores, Csv.Row row) {
    Map.ofEntries(
            Map.entry("thr_value", scores.threshold()),
            Map.entry("TPR", scores.tpr()),
            Map.entry("TNR", scores.tnr()),
            Map.entry("W_TPR_TNR", scores.weightedTprTnr()),
            Map.entry("SORENSEN", scores.sorensen()),
            Map.entry("JACCARD", scores.jaccard()),
            Map.entry("FPB", scores.fpb()),
            Map.entry("OR", scores.omission()),
            Map.entry("TSS", scores.tss()),
            Map.entry("KAPPA_corrected", scores.kappa()),
            Map.entry("MCC", scores.mcc()),
            Map.entry("AUC", scores.auc()),
            Map.entry("BOYCE", scores.boyce()),
            Map.entry("CRPS", scores.crps()),
            Map.entry("IMAE", scores.imae()))
        .forEach((column, value) -> assertMatches(value, row, column));
  }

  private static GridRule rule(String name) {
    return switch (name) {
      case "preval", "trainPrev" -> GridRule.PREVALENCE;
      case "0.5" -> GridRule.HALF;
      case "meanPred" -> GridRule.MEAN_PREDICTION;
      case "midPoint" -> GridRule.MEDIAN_PREDICTION;
      case "maxOA", "maxOPS" -> GridRule.MAX_CCR;
      case "minSensSpecDiff" -> GridRule.MIN_DSS;
      case "maxSensSpecSum" -> GridRule.MAX_SSS;
      case "equalPrev" -> GridRule.EQUAL_PREVALENCE;
      default -> GridRule.valueOf(name.replaceFirst("^(max|min)", "$1_").toUpperCase(Locale.ROOT));
    };
  }
}
