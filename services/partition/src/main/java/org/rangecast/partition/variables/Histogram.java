package org.rangecast.partition.variables;

import java.util.Arrays;
import org.rangecast.metrics.SortedValues;
import org.rangecast.model.sample.Variable;
import org.rangecast.partition.places.Column;

/**
 * How a variable's values are distributed.
 *
 * @param starts where each bin starts; for a category, its levels
 * @param end where the last bin ends
 */
public record Histogram(Variable variable, double[] starts, double end, double[] counts) {
  private static final int BINS = 20;

  /** Equal bins over the range of at least one value, each of which counts {@code weight} times. */
  public static Histogram of(Column column, double weight) {
    var extremes = Arrays.stream(column.values()).summaryStatistics();
    double[] starts;
    if (column.variable().categorical()) {
      starts = Arrays.stream(column.values()).map(code -> code + 0.0).sorted().distinct().toArray();
    } else {
      starts = new double[extremes.getMin() == extremes.getMax() ? 1 : BINS];
      Arrays.setAll(
          starts,
          i -> SortedValues.evenlySpaced(extremes.getMin(), extremes.getMax(), BINS + 1, i));
    }
    double[] counts = new double[starts.length];
    var histogram = new Histogram(column.variable(), starts, extremes.getMax(), counts);
    int[] plain = histogram.count(column.values());
    Arrays.setAll(counts, bin -> Math.rint(plain[bin] * weight));
    return histogram;
  }

  public double endOf(int bin) {
    return variable.categorical() ? starts[bin] : bin + 1 < starts.length ? starts[bin + 1] : end;
  }

  /** This category's histogram with an empty bin for each further level among the values. */
  public Histogram withLevels(Column column) {
    double[] levels = Arrays.copyOf(column.values(), column.values().length + starts.length);
    System.arraycopy(starts, 0, levels, column.values().length, starts.length);
    Histogram wider = of(new Column(column.variable(), levels), 0);
    for (int bin = 0; bin < starts.length; bin++) {
      wider.counts[SortedValues.below(wider.starts, starts[bin])] = counts[bin];
    }
    return wider;
  }

  /** Counts other values in these bins. One beyond them counts in the nearest. */
  public int[] count(double[] values) {
    int[] found = new int[starts.length];
    for (double value : values) {
      found[Math.max(0, SortedValues.atMost(starts, value) - 1)]++;
    }
    return found;
  }
}
