package org.rangecast.model.consensus;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;

/**
 * The values that one variable takes in the whole calibration table.
 *
 * @param levels a category's distinct codes, sorted; empty for a continuous variable
 */
public record TrainingRange(Variable variable, double min, double max, double[] levels) {

  /** The range of each variable of a table without gaps. */
  public static List<TrainingRange> of(Predictors table) {
    return IntStream.range(0, table.variables().size())
        .mapToObj(j -> of(table.variables().get(j), table.columns()[j]))
        .toList();
  }

  private static TrainingRange of(Variable variable, double[] column) {
    var extremes = Arrays.stream(column).summaryStatistics();
    double[] levels =
        variable.categorical()
            ? Arrays.stream(column).map(code -> code + 0.0).distinct().sorted().toArray()
            : new double[0];
    return new TrainingRange(variable, extremes.getMin(), extremes.getMax(), levels);
  }

  /** Whether the value is within the limits, which count as inside, or is a known level. */
  public boolean contains(double value) {
    return variable.categorical()
        ? Arrays.binarySearch(levels, value + 0.0) >= 0
        : value >= min && value <= max;
  }
}
