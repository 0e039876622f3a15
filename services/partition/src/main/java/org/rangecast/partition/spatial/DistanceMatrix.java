package org.rangecast.partition.spatial;

import java.util.Arrays;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.table.Table;
import org.rangecast.partition.places.Sites;

/** The distance to the nearest presence, taken from the user's own distances between rows. */
public final class DistanceMatrix {
  private DistanceMatrix() {}

  /**
   * The predictor for each sample.
   *
   * @param matrix a row and a column for each sample, in order, perhaps after a column of names
   */
  public static Predictors toNearestPresence(
      Table matrix, Sites samples, SpatialSettings settings) {
    int names = matrix.columns().size() - samples.rows();
    if (matrix.rows() != samples.rows() || names < 0 || names > 1) {
      throw new InputFault(
          matrix.source(),
          null,
          "It has %d rows and %d columns, but there are %d samples."
              .formatted(matrix.rows(), matrix.columns().size(), samples.rows()),
          "Give a header, then one row and one column for each complete sample, in their order.");
    }
    double[] nearest = new double[samples.rows()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int presence : samples.rowsOf(SampleKind.PRESENCE)) {
      double[] distances = matrix.numbers(names + presence);
      for (int row = 0; row < nearest.length; row++) {
        if (row != presence && !(distances[row] >= 0)) {
          throw matrix.fault(
              row, names + presence, "The distance is missing or negative.", "Fill it in.");
        }
        nearest[row] = Math.min(nearest[row], row == presence ? 0 : distances[row]);
      }
    }
    double greatest = Arrays.stream(nearest).max().orElseThrow();
    return new Predictors(
        settings.variables(),
        new double[][] {Arrays.stream(nearest).map(d -> settings.scaled(d, greatest)).toArray()});
  }
}
