package org.rangecast.calibration.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rangecast.calibration.consensus.Consensus;
import org.rangecast.calibration.consensus.Lineup;
import org.rangecast.calibration.consensus.Member;
import org.rangecast.calibration.inspection.Contribution;
import org.rangecast.model.consensus.Ensemble;
import org.rangecast.model.table.CsvOutput;

/** Writes {@code importance.csv}. The final model's shares are the mean of its members'. */
record ImportanceTable(Lineup lineup) {

  void write(OutputStream out) throws IOException {
    List<String> methods =
        lineup.chosen().members().stream()
            .flatMap(member -> member.fits().importance().stream())
            .filter(share -> share.by() == Contribution.Part.VARIABLE)
            .map(share -> share.method().name().toLowerCase(Locale.ROOT))
            .distinct()
            .toList();
    try (var csv = new CsvOutput(out, List.of("model", "by", "name", "contribution", "method"))) {
      overall()
          .forEach(
              (name, share) ->
                  csv.row(Consensus.FINAL, Contribution.Part.VARIABLE, name, share, methods));
      for (Member member : lineup.chosen().members()) {
        List<Contribution> shares = new ArrayList<>(member.fits().importance());
        shares.sort(Comparator.comparing(Contribution::by).thenComparing(share -> -share.share()));
        for (Contribution share : shares) {
          csv.row(member.id(), share.by(), share.name(), share.share(), share.method());
        }
      }
    }
  }

  /** Each variable's share in the final model, largest first; a weighted mean has its weights. */
  Map<String, Double> overall() {
    List<Member> members = lineup.chosen().members();
    Ensemble ensemble = lineup.chosen().modelSet().ensemble();
    boolean weighted = ensemble != null && ensemble.method() == Ensemble.Method.WEIGHTED_MEAN;
    Map<String, Double> sums = new LinkedHashMap<>();
    for (int index = 0; index < members.size(); index++) {
      double weight =
          ensemble != null && weighted ? Math.max(0, ensemble.members().get(index).weight()) : 1;
      for (Contribution share : members.get(index).fits().importance()) {
        if (share.by() == Contribution.Part.VARIABLE && !Double.isNaN(share.share())) {
          sums.merge(share.name(), weight * share.share(), Double::sum);
        }
      }
    }
    double total = sums.values().stream().mapToDouble(Double::doubleValue).sum();
    Map<String, Double> shares = new LinkedHashMap<>();
    sums.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .forEach(sum -> shares.put(sum.getKey(), total == 0 ? 0 : sum.getValue() / total));
    return shares;
  }
}
