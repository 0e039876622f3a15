package org.rangecast.calibration.selection;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.rangecast.calibration.scoring.Metric;
import org.rangecast.model.fault.InputFault;

/**
 * Chooses among the fitted candidates of one algorithm: by one score, or as kuenm2 does, by partial
 * ROC, then omission, then AICc (Cobos et al. 2019).
 */
final class Contest {
  private final SelectionRule rule;
  private final String algorithm;
  private final List<String> fallbacks = new ArrayList<>();
  private List<Contender> left;

  /** Among at least one candidate. */
  Contest(List<Contender> contenders, SelectionRule rule) {
    this.rule = rule;
    left = contenders;
    algorithm = contenders.get(0).candidate().algorithm().name();
  }

  /** A sentence for each test that no candidate passed. */
  List<String> fallbacks() {
    return fallbacks;
  }

  void keepAll(String reason) {
    left.forEach(contender -> contender.decide(Fate.SELECTED, reason));
  }

  /** Keeps the first candidate with the highest mean of a metric, and returns it. */
  Contender keepBest(Metric metric) {
    dropConcave();
    ToDoubleFunction<Contender> score = contender -> contender.scores().metric(metric).mean();
    if (left.size() > 1 && left.stream().mapToDouble(score).allMatch(Double::isNaN)) {
      fallBack(
          "has a defined %s in any fold".formatted(metric.key()),
          "AUC chose instead, or without it the first candidate.");
      score = contender -> contender.scores().metric(Metric.AUC).mean();
    }
    Contender best = highest(score);
    String top = number(best.scores().metric(metric).mean());
    keep(
        contender -> contender == best,
        Fate.NOT_BEST,
        contender ->
            "Its mean %s, %s, does not beat the %s of %s."
                .formatted(
                    metric.key(),
                    number(contender.scores().metric(metric).mean()),
                    top,
                    best.id()));
    keepAll("It has the highest mean %s, %s.".formatted(metric.key(), top));
    return best;
  }

  void keepByOmissionAndAicc() {
    dropConcave();
    boolean haveAicc =
        test(
            contender -> !Double.isNaN(contender.aicc()),
            Fate.TOO_MANY_PARAMETERS,
            contender ->
                "Its %d parameters are too many for the presences, so it has no AICc."
                    .formatted(contender.scores().parameters()),
            "has few enough parameters for an AICc");
    if (left.stream().anyMatch(contender -> !Double.isNaN(contender.omission()))) {
      testPartialRoc();
      testOmission();
    }
    if (haveAicc) {
      keepLowAicc();
    } else {
      keepBest(Metric.AUC);
    }
  }

  private void dropConcave() {
    if (rule.removeConcave()) {
      test(
          contender -> !contender.scores().concave(),
          Fate.CONCAVE,
          contender -> "A squared term is positive, so its response can dip and rise again.",
          "is free of concave curves");
    }
  }

  private void testPartialRoc() {
    test(
        contender -> contender.partialRocP() < rule.significance(),
        Fate.PARTIAL_ROC,
        contender ->
            "Partial ROC does not show it better than chance: p is %s, and must be below %s."
                .formatted(number(contender.partialRocP()), number(rule.significance())),
        "is better than chance by partial ROC");
  }

  private void testOmission() {
    double allowed = rule.omission() / 100;
    double lowest = highest(contender -> -contender.omission()).omission();
    if (lowest > allowed) {
      fallBack(
          "omits at most %s %% of the test presences".formatted(number(rule.omission())),
          "Those within %s of the lowest omission rate, %s, were kept."
              .formatted(number(rule.tolerance()), number(lowest)));
    }
    double limit = lowest > allowed ? lowest + rule.tolerance() : allowed;
    // Rates have four decimals, so the allowance only absorbs the rounding of the limit.
    keep(
        contender -> contender.omission() <= limit + 1e-12,
        Fate.OMISSION,
        contender ->
            "Its omission rate, %s, is above %s."
                .formatted(number(contender.omission()), number(limit)));
  }

  private void keepLowAicc() {
    Contender best = highest(contender -> -contender.aicc());
    String name = algorithm.equals("maxent") ? "AICc" : "AIC";
    left.forEach(contender -> contender.compareAicc(best.aicc()));
    Function<Contender, String> gap =
        contender ->
            "Its %s is %s above that of %s"
                .formatted(name, number(contender.deltaAicc()), best.id());
    String window = number(rule.deltaAicc());
    keep(
        contender -> contender.deltaAicc() <= rule.deltaAicc(),
        Fate.AICC,
        contender -> gap.apply(contender) + ", which is more than " + window + ".");
    for (Contender contender : left) {
      String why =
          contender == best
              ? "It has the lowest %s of the candidates kept by partial ROC and omission."
                  .formatted(name)
              : gap.apply(contender) + ", which is within " + window + ".";
      contender.decide(Fate.SELECTED, why);
    }
  }

  /** Applies a test, unless none would pass it. Returns whether it was applied. */
  private boolean test(
      Predicate<Contender> passes, Fate fate, Function<Contender, String> reason, String wanted) {
    if (left.stream().noneMatch(passes)) {
      fallBack(wanted, "That test was set aside, so treat the model with caution.");
      return false;
    }
    keep(passes, fate, reason);
    return true;
  }

  private void fallBack(String wanted, String instead) {
    String cause = "No %s candidate %s.".formatted(algorithm, wanted);
    if (!rule.fallback()) {
      throw new InputFault(
          cause,
          "Try other candidates, loosen calibration.select, or set calibration.select.fallback to"
              + " true.");
    }
    fallbacks.add(cause + " " + instead);
  }

  private void keep(Predicate<Contender> passes, Fate fate, Function<Contender, String> reason) {
    left.stream().filter(passes.negate()).forEach(out -> out.decide(fate, reason.apply(out)));
    left = left.stream().filter(passes).toList();
  }

  /** The first with the highest score; an undefined score is the lowest. */
  private Contender highest(ToDoubleFunction<Contender> score) {
    Comparator<Contender> order =
        Comparator.comparingDouble(
            contender -> {
              double value = score.applyAsDouble(contender);
              return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value + 0.0;
            });
    return left.stream().reduce((a, b) -> order.compare(b, a) > 0 ? b : a).orElseThrow();
  }

  /** Decides by the study's rule. */
  void decide() {
    if (rule.all()) {
      keepAll("The final model uses every candidate, so there is no selection.");
    } else if (left.size() == 1) {
      keepAll("It is the only fitted %s candidate.".formatted(algorithm));
    } else if (rule.best() == null && left.get(0).candidate().modelsDensity()) {
      keepByOmissionAndAicc();
    } else {
      keepBest(Objects.requireNonNullElse(rule.best(), Metric.TSS));
    }
  }

  /** A number for a sentence: at most four decimals. */
  static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value)
            .setScale(4, RoundingMode.HALF_EVEN)
            .stripTrailingZeros()
            .toPlainString()
        : "undefined";
  }
}
