package org.rangecast.model.fitted;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.sample.Predictors;

/**
 * Domain (Carpenter, Gillison and Winter 1993, Biodiversity and Conservation 2: 667–680): max(0, 1
 * − d), where d is the Gower distance to the nearest presence. That is the mean over the variables
 * of |x − x′| / range, which is 0 if the range is, or for a category 0 if equal and 1 if not.
 *
 * @param presences one array for each, with a value for each variable
 * @param decayDistance if given, the prediction is exp(−d / decayDistance) instead
 */
@StoredFormat(name = FittedModel.FORMAT, version = FittedModel.VERSION)
public record DomainModel(
    List<String> variables,
    boolean[] categorical,
    double[] ranges,
    double[][] presences,
    @Nullable Double decayDistance)
    implements FittedModel {
  private static final int BLOCK = 1024;

  @Override
  public double[] predict(Predictors predictors) {
    Double scale = decayDistance;
    return Arrays.stream(distances(predictors))
        .map(d -> scale == null ? Math.max(0, 1 - d) : Math.exp(-d / scale))
        .toArray();
  }

  /** Each row's Gower distance to the nearest presence. */
  public double[] distances(Predictors predictors) {
    double[] distances = new double[predictors.rows()];
    for (int start = 0; start < distances.length; start += BLOCK) {
      int from = start;
      int to = Math.min(distances.length, start + BLOCK);
      double[][] block =
          variables.stream()
              .map(variable -> Arrays.copyOfRange(predictors.column(variable), from, to))
              .toArray(double[][]::new);
      double[] nearest = nearest(block, to - from);
      for (int i = 0; i < nearest.length; i++) {
        distances[from + i] = nearest[i] / variables.size();
      }
    }
    return distances;
  }

  /** Each row's least sum of differences from a presence. */
  private double[] nearest(double[][] block, int rows) {
    double[] nearest = new double[rows];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    double[] sum = new double[rows];
    for (double[] presence : presences) {
      Arrays.fill(sum, 0);
      for (int v = 0; v < block.length; v++) {
        if (categorical[v]) {
          addMismatches(block[v], presence[v], sum);
        } else if (ranges[v] > 0) {
          addDifferences(block[v], presence[v], 1 / ranges[v], sum);
        }
      }
      for (int i = 0; i < rows; i++) {
        nearest[i] = Math.min(nearest[i], sum[i]);
      }
    }
    return nearest;
  }

  private static void addMismatches(double[] x, double level, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += x[i] == level ? 0 : 1;
    }
  }

  private static void addDifferences(double[] x, double value, double scale, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += Math.abs(x[i] - value) * scale;
    }
  }
}
