package org.rangecast.standalone.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.rangecast.metrics.AtThreshold;
import org.rangecast.metrics.Confusion;
import org.rangecast.metrics.Evaluation;
import org.rangecast.metrics.EvaluationSettings;
import org.rangecast.metrics.HosmerLemeshow;
import org.rangecast.metrics.Measure;
import org.rangecast.metrics.PairOptima;

/** The main results, for a person at a terminal. It keeps to ASCII, which every terminal shows. */
final class ResultText {
  private static final String TABLE_ROW = "  %-20s %10s %12s %12s %10s %10s";

  private final List<String> lines = new ArrayList<>();

  private ResultText() {}

  static String of(Results results) {
    var text = new ResultText();
    if (results.evaluation() != null) {
      text.measures(results.evaluation());
      text.thresholds(results.evaluation());
    }
    if (results.similarity() != null) {
      text.similarity(results.similarity().summary());
    }
    text.lines.add("");
    text.lines.add("--json gives every measure; --out DIR writes tables and plots.");
    return String.join(System.lineSeparator(), text.lines).strip();
  }

  private void measures(Evaluation e) {
    lines.add(e.presences() + " presences and " + e.absences() + " absences");
    heading("Discrimination");
    value("AUC", e.auc(), "0.5 is chance, 1 is perfect");
    value("Precision-recall AUC", e.aucPr(), "chance is the prevalence, " + number(e.prevalence()));
    value("Boyce index", e.boyce(), "0 is chance, 1 is perfect");
    value("Greatest TSS", e.maxTss(), "at the threshold " + number(e.maxTssThreshold()));
    value("Correlation", e.correlation(), "");
    heading("Explained variation");
    value("D2", e.d2(), "the share of deviance, also McFadden's R2");
    if (!Double.isNaN(e.d2Adjusted())) {
      value("Adjusted D2", e.d2Adjusted(), "");
    }
    value("Tjur's R2", e.tjur(), "");
    value("Cox and Snell's R2", e.coxSnell(), "");
    value("Nagelkerke's R2", e.nagelkerke(), "");
    heading("Calibration");
    value("Miller intercept", e.millerIntercept(), "0 is ideal");
    value("Miller slope", e.millerSlope(), "1 is ideal");
    HosmerLemeshow fit = e.hosmerLemeshow();
    value(
        "Hosmer-Lemeshow p",
        fit.probability(),
        "chi-squared " + number(fit.chiSquared()) + " in " + fit.bins().size() + " bins");
  }

  private void thresholds(Evaluation e) {
    lines.add("");
    lines.add(
        TABLE_ROW
            .formatted("", "threshold", "sensitivity", "specificity", "TSS", "kappa")
            .replaceFirst(" {10}", "Thresholds"));
    e.thresholds().forEach((rule, at) -> row(rule.name().toLowerCase(Locale.ROOT), at));
    for (PairOptima pair :
        e.pairs().subList(EvaluationSettings.DEFAULT.pairs().size(), e.pairs().size())) {
      heading(pair.first().label() + " and " + pair.second().label());
      value(
          "Least difference",
          pair.leastDifference().value(),
          "at " + number(pair.leastDifference().threshold()));
      value("Best sum", pair.bestSum().value(), "at " + number(pair.bestSum().threshold()));
    }
    for (AtThreshold at : e.givenThresholds()) {
      heading("At the threshold " + at.threshold());
      for (Measure measure : Measure.values()) {
        value(measure.label(), measure.of(at.counts()), "");
      }
    }
  }

  private void similarity(Similarity.Summary mess) {
    heading("Similarity to the reference (MESS)");
    lines.add("  " + mess.outside() + " of " + mess.rows() + " rows lie outside its range");
    value("Least", mess.least(), "below 0 is outside");
    value("Median", mess.median(), "");
    for (Similarity.OfVariable variable : mess.variables()) {
      lines.add(
          "  %s: outside in %d rows, least similar in %d"
              .formatted(variable.variable(), variable.outside(), variable.mostDissimilar()));
    }
  }

  private void row(String rule, AtThreshold at) {
    Confusion counts = at.counts();
    lines.add(
        TABLE_ROW.formatted(
            rule,
            number(at.threshold()),
            number(counts.sensitivity()),
            number(counts.specificity()),
            number(counts.tss()),
            number(counts.kappa())));
  }

  private void heading(String title) {
    lines.add("");
    lines.add(title);
  }

  private void value(String name, double value, String remark) {
    lines.add("  %-20s %10s   %s".formatted(name, number(value), remark).stripTrailing());
  }

  private static String number(double value) {
    String text = Double.isNaN(value) ? "undefined" : String.format(Locale.ROOT, "%.4f", value);
    return text.equals("-0.0000") ? "0.0000" : text;
  }
}
