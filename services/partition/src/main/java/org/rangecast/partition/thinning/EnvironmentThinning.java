package org.rangecast.partition.thinning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rangecast.metrics.SortedValues;
import org.rangecast.model.fault.InputFault;
import org.rangecast.partition.places.Sites;

/**
 * Cuts the records' range of each continuous layer into equal bins, and keeps the first of the
 * records that share a bin in every layer (Varela and others 2014).
 */
public record EnvironmentThinning(int bins) implements Thinning {
  /** flexsdm lowers its cuts by this much, so that a value on a cut goes into the upper bin. */
  private static final double LOWERING = 1e-6;

  @Override
  public Kept thin(Input input) {
    Sites presences = input.presences();
    int[] layers = presences.continuous();
    if (layers.length == 0) {
      throw new InputFault(
          "Thinning by environment needs a continuous layer.", "Thin by distance instead.");
    }
    double[][] columns = presences.values().columns();
    double[][] cuts =
        Arrays.stream(layers).mapToObj(j -> cuts(columns[j])).toArray(double[][]::new);
    Set<List<Integer>> taken = new HashSet<>();
    int[] rows =
        presences.rowsWhere(
            row -> {
              List<Integer> bin = new ArrayList<>();
              for (int j = 0; j < layers.length; j++) {
                bin.add(SortedValues.below(cuts[j], columns[layers[j]][row]));
              }
              return taken.add(bin);
            });
    return new Kept(rows, "one for each combination of " + bins + " bins per layer");
  }

  private double[] cuts(double[] values) {
    var range = Arrays.stream(values).summaryStatistics();
    double lowering = Math.min(LOWERING, (range.getMax() - range.getMin()) / bins / 1000);
    double[] cuts = new double[bins - 1];
    Arrays.setAll(
        cuts,
        i -> SortedValues.evenlySpaced(range.getMin(), range.getMax(), bins + 1, i + 1) - lowering);
    return cuts;
  }
}
