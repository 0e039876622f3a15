package org.rangecast.calibration.selection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangecast.calibration.scoring.CandidateScores;
import org.rangecast.calibration.scoring.Metric;
import org.rangecast.model.fault.InputFault;

/**
 * The fate of every candidate. Each algorithm's candidates compete among themselves, as their
 * information criteria cannot be compared.
 *
 * @param fallbacks a sentence for each test that no candidate passed
 */
public record Selection(SelectionRule rule, List<Contender> contenders, List<String> fallbacks) {

  /**
   * Selects at least one candidate.
   *
   * @param scores in the grid's order
   * @param smallModels whether to keep instead every pair of variables with a mean AUC above 0.5
   * @throws InputFault if none was fitted, or none passes and the rule has no fallback
   */
  public static Selection of(
      Stream<CandidateScores> scores, SelectionRule rule, boolean smallModels) {
    List<Contender> contenders = new ArrayList<>();
    scores.forEachOrdered(s -> contenders.add(new Contender(contenders.size() + 1, s, rule)));
    List<Contender> fitted = withoutFailed(contenders);
    List<String> fallbacks = new ArrayList<>();
    if (smallModels) {
      keepPairsWithSkill(fitted, rule, fallbacks);
    } else {
      for (List<Contender> group : groups(fitted, c -> c.candidate().algorithm().name())) {
        var contest = new Contest(group, rule);
        contest.decide();
        fallbacks.addAll(contest.fallbacks());
      }
    }
    return new Selection(rule, contenders, fallbacks.stream().distinct().toList());
  }

  public List<Contender> selected() {
    return withFate(Fate.SELECTED);
  }

  public List<Contender> failed() {
    return withFate(Fate.FAILED);
  }

  /** What the user should know before trusting the selected models. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(fallbacks);
    List<Contender> failed = failed();
    if (!failed.isEmpty()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%,d of %,d candidates could not be fitted; candidates.csv gives each reason. %s: %s",
              failed.size(),
              contenders.size(),
              failed.get(0).id(),
              failed.get(0).reason()));
    }
    return warnings;
  }

  private List<Contender> withFate(Fate fate) {
    return contenders.stream().filter(contender -> contender.fate() == fate).toList();
  }

  private static List<Contender> withoutFailed(List<Contender> contenders) {
    List<Contender> fitted = new ArrayList<>();
    for (Contender contender : contenders) {
      String failure = contender.scores().failure();
      if (failure == null) {
        fitted.add(contender);
      } else {
        contender.decide(Fate.FAILED, failure);
      }
    }
    if (fitted.isEmpty()) {
      Contender first = contenders.get(0);
      throw new InputFault(
          "No candidate could be fitted. %s: %s".formatted(first.id(), first.reason()),
          "Add records, or try a simpler model or other folds.");
    }
    return fitted;
  }

  private static void keepPairsWithSkill(
      List<Contender> fitted, SelectionRule rule, List<String> fallbacks) {
    for (List<Contender> pair :
        groups(fitted, c -> List.of(c.candidate().algorithm().name(), c.candidate().variables()))) {
      var contest = new Contest(pair, rule);
      Contender best = contest.keepBest(Objects.requireNonNullElse(rule.best(), Metric.AUC));
      fallbacks.addAll(contest.fallbacks());
      double auc = best.scores().metric(Metric.AUC).mean();
      boolean skilled = auc > 0.5;
      best.decide(
          skilled ? Fate.SELECTED : Fate.NO_SKILL,
          "Its mean AUC, %s, is %s chance."
              .formatted(Contest.number(auc), skilled ? "better than" : "no better than"));
    }
    if (fitted.stream().noneMatch(contender -> contender.fate() == Fate.SELECTED)) {
      throw new InputFault(
          "No pair of variables has a cross-validated AUC above 0.5.",
          "Add records, or try other predictors.");
    }
  }

  private static Collection<List<Contender>> groups(
      List<Contender> contenders, Function<Contender, Object> key) {
    return contenders.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
