package org.rangecast.uncertainty.extrapolation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangecast.model.artifact.StoredFormat;

/**
 * What was seen in some cells of a scenario, for its tables.
 *
 * @param extents of each continuous variable, then of each category
 * @param lowCodes how many cells have each of detailed MOP's codes
 * @param sample an even sample of the cells, in reading order
 */
@StoredFormat(name = "extrapolation-findings", version = 1)
public record Findings(
    List<Extent> extents, Map<Long, Long> lowCodes, Map<Long, Long> highCodes, List<Cell> sample) {

  /**
   * One variable's values in the cells that have a result.
   *
   * @param above how many are above the training range, or for a category are new levels
   */
  public record Extent(long cells, double min, double max, long below, long above) {
    static final Extent NONE = new Extent(0, Double.MAX_VALUE, -Double.MAX_VALUE, 0, 0);

    Extent plus(Extent other) {
      return new Extent(
          cells + other.cells,
          Math.min(min, other.min),
          Math.max(max, other.max),
          below + other.below,
          above + other.above);
    }
  }

  /** One cell's results, NaN where not measured, and its continuous variables. */
  public record Cell(
      long number,
      double suitability,
      int outside,
      double distance,
      double mess,
      double shape,
      double[] values) {}

  /** What was seen in the cells of both. */
  public Findings plus(Findings other) {
    return new Findings(
        IntStream.range(0, extents.size())
            .mapToObj(j -> extents.get(j).plus(other.extents.get(j)))
            .toList(),
        sum(lowCodes, other.lowCodes),
        sum(highCodes, other.highCodes),
        Stream.concat(sample.stream(), other.sample.stream())
            .sorted(Comparator.comparingLong(Cell::number))
            .toList());
  }

  private static Map<Long, Long> sum(Map<Long, Long> one, Map<Long, Long> other) {
    Map<Long, Long> sum = new TreeMap<>(one);
    other.forEach((code, cells) -> sum.merge(code, cells, Long::sum));
    return sum;
  }
}
