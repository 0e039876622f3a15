package org.rangecast.calibration.consensus;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.consensus.ConsensusSettings.Weighing;
import org.rangecast.calibration.scoring.Metric;
import org.rangecast.metrics.ThresholdRule;
import org.rangecast.model.consensus.Ensemble;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.Statistic;

/**
 * The selected models one by one, their ensembles, and the final model.
 *
 * @param models one for each member
 * @param ensembles one for each method, if there are several members
 * @param chosen the one that maps show
 */
public record Lineup(
    CalibrationTable table,
    ConsensusSettings settings,
    List<Consensus> models,
    List<Consensus> ensembles,
    Consensus chosen) {
  private static final int MOST_SHOWN = 12;

  /**
   * Combines the members as the study says. If it names no ensemble, small models are weighed by
   * Somers' D, several algorithms each count by model, and otherwise all fits are pooled.
   *
   * @param weights one for each member, which count unless the study names an ensemble
   */
  public static Lineup of(
      List<Member> members,
      CalibrationTable table,
      ConsensusSettings settings,
      boolean smallModels,
      @Nullable List<Double> weights) {
    List<Consensus> models =
        members.stream()
            .map(
                member -> new Consensus(member.id(), List.of(member), null, table, settings, false))
            .toList();
    if (members.size() == 1) {
      var only = new Consensus(Consensus.FINAL, members, null, table, settings, false);
      return new Lineup(table, settings, models, List.of(), only);
    }
    List<Ensemble.Member> weighed =
        weigh(models, settings, smallModels, settings.ensemble() == null ? weights : null);
    List<Consensus> ensembles =
        Arrays.stream(Ensemble.Method.values())
            .map(
                method ->
                    new Consensus(
                        method.name().toLowerCase(Locale.ROOT),
                        members,
                        new Ensemble(method, weighed),
                        table,
                        settings,
                        smallModels))
            .toList();
    Ensemble.Method method = method(members, settings, smallModels || weights != null);
    Ensemble rule = method == null ? null : new Ensemble(method, weighed);
    var chosen = new Consensus(Consensus.FINAL, members, rule, table, settings, smallModels);
    return new Lineup(table, settings, models, ensembles, chosen);
  }

  private static Ensemble.@Nullable Method method(
      List<Member> members, ConsensusSettings settings, boolean weighted) {
    Weighing named = settings.ensemble();
    if (named != null) {
      return named.method();
    } else if (weighted) {
      return Ensemble.Method.WEIGHTED_MEAN;
    }
    boolean alike =
        members.stream().allMatch(member -> member.candidate().modelsDensity())
            || members.stream().map(member -> member.model().algorithm()).distinct().count() == 1;
    if (alike) {
      return null;
    }
    return settings.statistic() == Statistic.MEAN ? Ensemble.Method.MEAN : Ensemble.Method.MEDIAN;
  }

  private static List<Ensemble.Member> weigh(
      List<Consensus> models,
      ConsensusSettings settings,
      boolean smallModels,
      @Nullable List<Double> weights) {
    Weighing named = settings.ensemble();
    ThresholdRule rule = named == null ? ThresholdRule.MAX_SENS_SPEC : named.rule();
    Metric metric =
        Objects.requireNonNullElse(
            named == null ? null : named.by(), smallModels ? Metric.SOMERS_D : Metric.TSS);
    return IntStream.range(0, models.size())
        .mapToObj(
            index -> {
              Consensus model = models.get(index);
              double weight =
                  weights != null
                      ? weights.get(index)
                      : model.outOfFold().metric(metric, rule, settings.sensitivity()).mean();
              return new Ensemble.Member(
                  Double.isNaN(weight) ? 0 : weight,
                  model.threshold(new ThresholdChoice.Exact(rule)));
            })
        .toList();
  }

  /** The final model, then the members that are few enough to show one by one. */
  public List<Consensus> shown() {

    return Stream.concat(
            Stream.of(chosen), models.stream().limit(models.size() > MOST_SHOWN ? 0 : MOST_SHOWN))
        .toList();
  }

  /** The scale that maps show. */
  public MapScale scale() {
    return chosen.modelSet().scaleFor(settings.scale());
  }
}
