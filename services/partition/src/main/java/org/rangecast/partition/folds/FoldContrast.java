package org.rangecast.partition.folds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Splits;
import org.rangecast.partition.places.Longitudes;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.places.Spread;
import org.rangecast.partition.variables.KMeans;
import org.rangecast.partition.variables.Moments;

/**
 * Measures how well folds separate records, on their continuous variables. The cost is quadratic,
 * so beyond {@value #MOST_RECORDS} records it looks at that many, taken at even steps.
 */
final class FoldContrast {
  private static final int MOST_RECORDS = 4000;

  /** The records looked at, from west to east. The other arrays are in this order. */
  private final int[] rows;

  private final List<SampleKind> kinds;
  private final double[] x;
  private final double[] y;
  private final double[][] values;

  /** The weight of record {@code from} in the neighbourhood of record {@code to}. */
  private record Link(int to, int from, double weight) {}

  FoldContrast(Sites records, Crs crs) {
    double[] east = Longitudes.around(records.x(), crs).unwrap(records.x());
    int[] continuous = records.continuous();
    double[][] columns = records.values().columns();
    rows =
        Arrays.stream(Spread.rows(records.rows(), MOST_RECORDS))
            .boxed()
            .sorted(Comparator.comparingDouble(row -> east[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    kinds = Arrays.stream(rows).mapToObj(records.kinds()::get).toList();
    x = Arrays.stream(rows).mapToDouble(row -> east[row]).toArray();
    y = Arrays.stream(rows).mapToDouble(row -> records.y()[row]).toArray();
    values =
        Arrays.stream(rows)
            .mapToObj(row -> Arrays.stream(continuous).mapToDouble(j -> columns[j][row]).toArray())
            .toArray(double[][]::new);
  }

  /** The mean distance, on unscaled values, between the records of two folds, over all pairs. */
  double dissimilarity(int[] folds, int count) {
    int[][] members = new int[count][];
    Arrays.setAll(
        members,
        f -> IntStream.range(0, rows.length).filter(i -> folds[rows[i]] == f + 1).toArray());
    var means = new DoubleSummaryStatistics();
    for (int first = 0; first < count; first++) {
      for (int second = first + 1; second < count; second++) {
        double sum = 0;
        for (int i : members[first]) {
          for (int j : members[second]) {
            sum += Math.sqrt(KMeans.squaredDistance(values[i], values[j]));
          }
        }
        acceptIfDefined(means, sum / members[first].length / members[second].length);
      }
    }
    return means.getAverage();
  }

  /**
   * The mean |I*| over the variables and the pairs of folds. Each record of a pair is linked to its
   * nearest outside its own fold, and as in flexsdm each other record to its nearest in any fold.
   */
  double autocorrelation(int[] folds, int count, double sample, SplittableRandom random) {
    int[] own = Arrays.stream(rows).map(row -> folds[row]).toArray();
    var means = new DoubleSummaryStatistics();
    for (int first = 1; first <= count; first++) {
      for (int second = first + 1; second <= count; second++) {
        int[] drawn = draw(own, count, sample, random);
        List<Link> links = new ArrayList<>();
        for (int j = 0; j < drawn.length; j++) {
          int fold = own[drawn[j]];
          link(drawn, j, own, fold == first || fold == second ? fold : 0, links);
        }
        for (int variable = 0; variable < values[0].length; variable++) {
          acceptIfDefined(means, Math.abs(moran(drawn, variable, links)));
        }
      }
    }
    return means.getAverage();
  }

  private int[] draw(int[] own, int count, double sample, SplittableRandom random) {
    int[] order = IntStream.range(0, own.length).toArray();
    Splits.shuffle(order, random);
    int[][] quota = new int[count + 1][2];
    for (int i : order) {
      quota[own[i]][kinds.get(i) == SampleKind.PRESENCE ? 1 : 0]++;
    }
    for (int[] ofFold : quota) {
      Arrays.setAll(ofFold, kind -> (int) (sample * ofFold[kind]));
    }
    return Arrays.stream(order)
        .filter(i -> quota[own[i]][kinds.get(i) == SampleKind.PRESENCE ? 1 : 0]-- > 0)
        .sorted()
        .toArray();
  }

  /** Searches west and east of a record until the gap in x alone rules out anything nearer. */
  private void link(int[] drawn, int j, int[] own, int skippedFold, List<Link> links) {
    int known = links.size();
    double least = Double.POSITIVE_INFINITY;
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int i = j + direction; i >= 0 && i < drawn.length; i += direction) {
        double across = x[drawn[i]] - x[drawn[j]];
        if (across * across > least) {
          break;
        }
        double up = y[drawn[i]] - y[drawn[j]];
        double squared = across * across + up * up;
        if (squared > 0 && squared <= least && own[drawn[i]] != skippedFold) {
          if (squared < least) {
            links.subList(known, links.size()).clear();
          }
          least = squared;
          links.add(new Link(i, j, 1 / Math.sqrt(squared)));
        }
      }
    }
  }

  /** I* = (Σ wᵢⱼ zᵢ zⱼ / Σ zᵢ²) · sd(z)/sd(r · z), with each linked row of w scaled to sum 1. */
  private double moran(int[] drawn, int variable, List<Link> links) {
    double[] z = new double[drawn.length];
    Arrays.setAll(z, i -> values[drawn[i]][variable]);
    double mean = Arrays.stream(z).average().orElse(0);
    Arrays.setAll(z, i -> z[i] - mean);
    double[] weights = new double[z.length];
    double[] lagged = new double[z.length];
    for (Link link : links) {
      weights[link.to] += link.weight;
      lagged[link.to] += link.weight * z[link.from];
    }
    double products = 0;
    double squares = 0;
    double[] linked = new double[z.length];
    for (int i = 0; i < z.length; i++) {
      squares += z[i] * z[i];
      if (weights[i] > 0) {
        products += z[i] * lagged[i] / weights[i];
        linked[i] = z[i];
      }
    }
    return products / squares * Moments.sd(z) / Moments.sd(linked);
  }

  private static void acceptIfDefined(DoubleSummaryStatistics means, double value) {
    if (Double.isFinite(value)) {
      means.accept(value);
    }
  }
}
