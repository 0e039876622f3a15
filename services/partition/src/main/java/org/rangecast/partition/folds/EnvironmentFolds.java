package org.rangecast.partition.folds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.random.Seeds;
import org.rangecast.partition.places.Longitudes;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.variables.KMeans;
import org.rangecast.partition.variables.Moments;

/**
 * Folds that are k-means clusters of the records' standardised continuous values. Any other place
 * takes the fold whose centre is nearest in the same space.
 *
 * @param k one number of folds to use in place of the search
 * @param groups the numbers of folds to try
 * @param coordinates whether x and y count as two more variables
 */
public record EnvironmentFolds(
    @Nullable Integer k, Span groups, boolean coordinates, int least, double sample)
    implements SpatialFolds {
  private static final int ROUNDS = 100;

  @Override
  public Zones zones(Sites records, Grid grid, long seed) {
    if (records.continuous().length == 0) {
      throw new InputFault(
          "Folds by environment need a continuous predictor.", "Use method: clusters.");
    }
    var space = new Space(records, grid, coordinates);
    double[][] rows = new double[records.rows()][];
    Arrays.setAll(rows, i -> space.point(records.x()[i], records.y()[i], records.valuesAt(i)));
    Span counts = k == null ? groups : new Span(k, k);
    List<Layout> layouts = new ArrayList<>();
    for (int count = counts.from(); count <= counts.to(); count++) {
      KMeans clusters =
          KMeans.of(rows, count, ROUNDS, Seeds.derive(seed, "folds/k-means-" + count));
      layouts.add(
          new Layout(
              count, count, (x, y, values) -> 1 + clusters.clusterOf(space.point(x, y, values))));
    }
    return new LayoutSearch(records, grid.crs(), least, sample, seed)
        .choose(layouts, Criterion.EVENNESS_FIRST, "Use fewer folds")
        .zones(count -> "into " + (int) count + " folds of like environment", false);
  }

  /** Standard scores of the variables, and perhaps of the coordinates, among the records. */
  private static final class Space {
    private final int[] continuous;
    private final Longitudes longitudes;
    private final double[] means;
    private final double[] sds;

    Space(Sites records, Grid grid, boolean coordinates) {
      continuous = records.continuous();
      longitudes = Longitudes.around(records.x(), grid.crs());
      List<double[]> columns = new ArrayList<>();
      IntStream.of(continuous).forEach(j -> columns.add(records.values().columns()[j]));
      if (coordinates) {
        columns.add(longitudes.unwrap(records.x()));
        columns.add(records.y());
      }
      means = columns.stream().mapToDouble(c -> Arrays.stream(c).average().orElse(0)).toArray();
      sds = columns.stream().mapToDouble(Moments::sd).toArray();
    }

    double[] point(double x, double y, double[] values) {
      double[] point = new double[means.length];
      for (int j = 0; j < point.length; j++) {
        double value =
            j < continuous.length
                ? values[continuous[j]]
                : j == continuous.length ? longitudes.unwrap(x) : y;
        point[j] = sds[j] == 0 ? 0 : (value - means[j]) / sds[j];
      }
      return point;
    }
  }
}
