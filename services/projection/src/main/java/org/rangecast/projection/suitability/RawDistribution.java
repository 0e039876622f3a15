package org.rangecast.projection.suitability;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One fit's raw output over a map, from which cumulative output follows: 100 × (the sum of the raw
 * values not above a cell's own) / (the sum of all). Equal values share one result.
 */
final class RawDistribution {
  static final RawDistribution EMPTY = new RawDistribution(new double[0], new double[0]);

  private static final long MAGIC_AND_VERSION = 0x5243_5241_5700_0001L;

  /** Distinct raw values, ascending. */
  private final double[] values;

  /** For each, the sum of all raw output up to and including it. */
  private final double[] sums;

  private RawDistribution(double[] values, double[] sums) {
    this.values = values;
    this.sums = sums;
  }

  static RawDistribution of(double[] raw) {
    double[] values = raw.clone();
    Arrays.sort(values);
    double[] sums = new double[values.length];
    double sum = 0;
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i];
      if (i + 1 == values.length || values[i + 1] != values[i]) {
        values[count] = values[i];
        sums[count++] = sum;
      }
    }
    return new RawDistribution(Arrays.copyOf(values, count), Arrays.copyOf(sums, count));
  }

  /** The distribution over the cells of both. */
  RawDistribution plus(RawDistribution other) {
    double[] merged = new double[values.length + other.values.length];
    double[] mergedSums = new double[merged.length];
    int count = 0;
    int mine = 0;
    int theirs = 0;
    while (mine < values.length || theirs < other.values.length) {
      double next = Math.min(valueAt(mine), other.valueAt(theirs));
      mine += mine < values.length && !(values[mine] > next) ? 1 : 0;
      theirs += theirs < other.values.length && !(other.values[theirs] > next) ? 1 : 0;
      merged[count] = next;
      mergedSums[count++] = sumOfFirst(mine) + other.sumOfFirst(theirs);
    }
    return new RawDistribution(Arrays.copyOf(merged, count), Arrays.copyOf(mergedSums, count));
  }

  /**
   * Keeps about {@code limit} values, if it has more. No cumulative value falls by more than
   * 100/limit, as a value is only dropped when less than that share was added since the last kept.
   */
  RawDistribution thinned(int limit) {
    if (values.length <= limit) {
      return this;
    }
    double step = sumOfFirst(values.length) / limit;
    double[] kept = new double[limit + 2];
    double[] keptSums = new double[limit + 2];
    int count = 0;
    double last = 0;
    for (int i = 0; i < values.length; i++) {
      if (sums[i] - last > step || i + 1 == values.length) {
        last = sums[i];
        kept[count] = values[i];
        keptSums[count++] = last;
      }
    }
    return new RawDistribution(Arrays.copyOf(kept, count), Arrays.copyOf(keptSums, count));
  }

  double[] cumulative(double[] raw) {
    double total = sumOfFirst(values.length);
    double[] cumulative = new double[raw.length];
    for (int i = 0; i < raw.length && total > 0; i++) {
      int found = Arrays.binarySearch(values, raw[i]);
      cumulative[i] = 100 * (sumOfFirst(found >= 0 ? found + 1 : -found - 1) / total);
    }
    return cumulative;
  }

  static byte[] bytes(List<RawDistribution> perFit) {
    int size =
        perFit.stream().mapToInt(d -> Integer.BYTES + 2 * Double.BYTES * d.values.length).sum();
    ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES + size).putLong(MAGIC_AND_VERSION);
    for (RawDistribution distribution : perFit) {
      buffer.putInt(distribution.values.length);
      for (int i = 0; i < distribution.values.length; i++) {
        buffer.putDouble(distribution.values[i]).putDouble(distribution.sums[i]);
      }
    }
    return buffer.array();
  }

  static List<RawDistribution> read(byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    if (buffer.getLong() != MAGIC_AND_VERSION) {
      throw new IllegalStateException("Not a stored distribution of raw output, version 1");
    }
    List<RawDistribution> perFit = new ArrayList<>();
    while (buffer.hasRemaining()) {
      int count = buffer.getInt();
      var distribution = new RawDistribution(new double[count], new double[count]);
      for (int i = 0; i < count; i++) {
        distribution.values[i] = buffer.getDouble();
        distribution.sums[i] = buffer.getDouble();
      }
      perFit.add(distribution);
    }
    return perFit;
  }

  private double valueAt(int index) {
    return index < values.length ? values[index] : Double.POSITIVE_INFINITY;
  }

  private double sumOfFirst(int count) {
    return count == 0 ? 0 : sums[count - 1];
  }
}
