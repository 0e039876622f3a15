package org.rangecast.calibration.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rangecast.metrics.SortedValues;
import org.rangecast.model.consensus.TrainingRange;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;

/**
 * The places at which responses are drawn. A variable moves in equal steps across its range,
 * widened by a tenth at each end, or over its levels. The others stay at their mean, and categories
 * at their commonest level, the lowest on a tie.
 */
public final class ResponseGrid {
  private static final int CURVE_STEPS = 100;
  private static final int SURFACE_STEPS = 25;
  private static final double WIDENING = 0.1;

  /** The rows that give ranges and means. */
  public enum Rows {
    SAMPLES,
    PRESENCES
  }

  /** One point of a curve. */
  public record Point(TrainingRange range, double value) {}

  private final Predictors table;
  private final List<TrainingRange> ranges;
  private final double[] typical;

  public ResponseGrid(Samples samples, Rows rows) {
    table =
        rows == Rows.SAMPLES
            ? samples.predictors()
            : samples.predictors().take(samples.rowsOf(SampleKind.PRESENCE));
    ranges = TrainingRange.of(table);
    typical = new double[ranges.size()];
    Arrays.setAll(typical, j -> typicalValue(ranges.get(j), table.columns()[j]));
  }

  /** The points of all curves, variable by variable. */
  public List<Point> points() {
    List<Point> points = new ArrayList<>();
    for (TrainingRange range : ranges) {
      Arrays.stream(steps(range, CURVE_STEPS)).forEach(v -> points.add(new Point(range, v)));
    }
    return points;
  }

  /** A row for each of the {@link #points}. */
  public Predictors curves() {
    List<Point> points = points();
    Predictors places = typicalRows(points.size());
    for (int row = 0; row < points.size(); row++) {
      places.column(points.get(row).range.variable().name())[row] = points.get(row).value;
    }
    return places;
  }

  /** A row for each combination of two variables' steps, the second varying fastest. */
  public Predictors surface(String first, String second) {
    double[] across = steps(ranges.get(table.indexOf(first)), SURFACE_STEPS);
    double[] down = steps(ranges.get(table.indexOf(second)), SURFACE_STEPS);
    Predictors places = typicalRows(across.length * down.length);
    Arrays.setAll(places.column(first), row -> across[row / down.length]);
    Arrays.setAll(places.column(second), row -> down[row % down.length]);
    return places;
  }

  private Predictors typicalRows(int rows) {
    double[][] columns = new double[typical.length][rows];
    for (int j = 0; j < columns.length; j++) {
      Arrays.fill(columns[j], typical[j]);
    }
    return new Predictors(table.variables(), columns);
  }

  private static double[] steps(TrainingRange range, int count) {
    if (range.variable().categorical()) {
      return range.levels();
    }
    double margin = WIDENING * (range.max() - range.min());
    return IntStream.range(0, margin == 0 ? 1 : count)
        .mapToDouble(
            i -> SortedValues.evenlySpaced(range.min() - margin, range.max() + margin, count, i))
        .toArray();
  }

  private static double typicalValue(TrainingRange range, double[] column) {
    if (!range.variable().categorical()) {
      return Arrays.stream(column).average().orElseThrow();
    }
    int[] counts = new int[range.levels().length];
    for (double code : column) {
      counts[Arrays.binarySearch(range.levels(), code + 0.0)]++;
    }
    int commonest = 0;
    for (int level = 1; level < counts.length; level++) {
      commonest = counts[level] > counts[commonest] ? level : commonest;
    }
    return range.levels()[commonest];
  }
}
