package org.rangecast.calibration.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.rangecast.calibration.consensus.Consensus;
import org.rangecast.calibration.consensus.ConsensusSettings;
import org.rangecast.calibration.consensus.Lineup;
import org.rangecast.calibration.consensus.Member;
import org.rangecast.calibration.inspection.Dips;
import org.rangecast.calibration.scoring.Metric;
import org.rangecast.model.sample.SampleKind;

/** The warnings that the final model calls for. */
final class Cautions {
  private static final int FEW_PRESENCES = 15;
  private static final double WEAK_AUC = 0.6;

  private Cautions() {}

  static List<String> of(Lineup lineup) {
    List<String> warnings = new ArrayList<>();
    Consensus chosen = lineup.chosen();
    ConsensusSettings settings = lineup.settings();
    int presences = lineup.table().rows().rowsOf(SampleKind.PRESENCE).length;
    if (presences < FEW_PRESENCES) {
      warnings.add(
          "The model rests on only %d presence%s, so its map and its scores are very uncertain."
              .formatted(presences, presences == 1 ? "" : "s"));
    }
    double auc =
        chosen
            .outOfFold()
            .metric(Metric.AUC, settings.scoringRule(), settings.sensitivity())
            .mean();
    if (Double.isNaN(auc)) {
      warnings.add("No fold tests a presence, so the model has no cross-validated scores.");
    } else if (auc < WEAK_AUC) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The final model's cross-validated AUC is %.3f, where chance gives 0.5: it hardly"
                  + " tells the species' places from others.",
              auc));
    }
    if (settings.ensemble() != null && chosen.members().size() == 1) {
      warnings.add("Only one model was selected, so there is no ensemble.");
    }
    if (lineup.scale() != settings.scale()) {
      warnings.add(
          "An ensemble combines suitabilities from 0 to 1, so calibration.output is not used.");
    }
    if (chosen.modelSet().ensemble() == null) {
      chosen.members().forEach(member -> warnOfDips(member, lineup, warnings));
    }
    return warnings;
  }

  private static void warnOfDips(Member member, Lineup lineup, List<String> warnings) {
    List<String> dips = Dips.of(member.model().full(), lineup.table().rows());
    if (!dips.isEmpty()) {
      warnings.add(
          ("The response of %s to %s dips and rises again, so suitability may grow without bound"
                  + " beyond the data. calibration.select.remove_concave drops such candidates.")
              .formatted(member.id(), String.join(" and ", dips)));
    }
  }
}
