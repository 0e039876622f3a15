package org.rangecast.partition.folds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.variables.Moments;

/**
 * Chooses among layouts of folds as flexsdm does (Velazco and others 2022).
 *
 * @param least how many presences every fold needs, and absences too if there are any
 * @param sample the share of the records on which autocorrelation is measured
 */
record LayoutSearch(Sites records, Crs crs, int least, double sample, long seed) {
  private static final double DECIMALS = 1000;

  /** The winner of the layouts, each of which has another value. */
  record Choice(Layout layout, int[] folds, List<LayoutScore> candidates) {
    Zones zones(DoubleFunction<String> description, boolean blocks) {
      return new Zones(
          layout.count(),
          folds,
          layout.map(),
          description.apply(layout.value()),
          blocks ? layout.value() : null,
          candidates);
    }
  }

  Choice choose(List<Layout> layouts, List<Criterion> order, String remedy) {
    var contrast = new FoldContrast(records, crs);
    List<Layout> viable = new ArrayList<>();
    List<LayoutScore> scores = new ArrayList<>();
    double fullest = 0;
    for (Layout layout : layouts) {
      int[] folds = foldsOf(layout);
      double[] presences = counts(folds, layout.count(), SampleKind.PRESENCE);
      double[] absences = counts(folds, layout.count(), SampleKind.ABSENCE);
      double fewest = Math.min(min(presences), hasAbsences() ? min(absences) : Integer.MAX_VALUE);
      fullest = Math.max(fullest, fewest);
      if (fewest >= least) {
        SplittableRandom random = Seeds.stream(seed, "folds/layout-" + viable.size());
        viable.add(layout);
        scores.add(
            new LayoutScore(
                layout.value(),
                rounded(contrast.autocorrelation(folds, layout.count(), sample, random)),
                rounded(contrast.dissimilarity(folds, layout.count())),
                rounded(Moments.sd(presences)),
                rounded(Moments.sd(absences)),
                false));
      }
    }
    if (viable.isEmpty()) {
      throw new InputFault(
          "No layout gives every fold %d of the %d presences%s; the best gives %d."
              .formatted(
                  least,
                  records.count(SampleKind.PRESENCE),
                  hasAbsences() ? " and as many absences" : "",
                  (int) fullest),
          remedy + ", lower least, thin less, or use method: clusters.");
    }
    List<Criterion> used =
        order.stream().filter(c -> c != Criterion.EVEN_ABSENCES || hasAbsences()).toList();
    int winner = scores.indexOf(Criterion.choose(scores, used));
    scores.set(winner, scores.get(winner).asChosen());
    return new Choice(viable.get(winner), foldsOf(viable.get(winner)), scores);
  }

  private boolean hasAbsences() {
    return records.kinds().contains(SampleKind.ABSENCE);
  }

  private int[] foldsOf(Layout layout) {
    return IntStream.range(0, records.rows())
        .map(row -> layout.map().foldAt(records.x()[row], records.y()[row], records.valuesAt(row)))
        .toArray();
  }

  private double[] counts(int[] folds, int count, SampleKind kind) {
    double[] counts = new double[count];
    for (int row : records.rowsOf(kind)) {
      counts[folds[row] - 1]++;
    }
    return counts;
  }

  private static double min(double[] values) {
    return Arrays.stream(values).min().orElseThrow();
  }

  private static double rounded(double score) {
    return Math.rint(score * DECIMALS) / DECIMALS;
  }
}
