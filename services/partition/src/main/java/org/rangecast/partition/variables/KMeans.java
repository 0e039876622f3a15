package org.rangecast.partition.variables;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.random.Well19937c;

/** The centres that k-means finds from one seeded k-means++ start. */
public record KMeans(double[][] centres) {
  /** Clusters the rows. There are fewer than k centres only if there are fewer distinct rows. */
  public static KMeans of(double[][] rows, int k, int rounds, long seed) {
    List<DoublePoint> points = Arrays.stream(rows).map(DoublePoint::new).toList();
    int count = (int) Math.min(k, points.stream().distinct().count());
    var clusterer =
        new KMeansPlusPlusClusterer<DoublePoint>(
            count,
            rounds,
            (one, other) -> Math.sqrt(squaredDistance(one, other)),
            new Well19937c(seed));
    return new KMeans(
        clusterer.cluster(points).stream()
            .map(cluster -> cluster.getCenter().getPoint())
            .toArray(double[][]::new));
  }

  /** The position of the nearest centre. */
  public int clusterOf(double[] row) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int c = 0; c < centres.length; c++) {
      double squared = squaredDistance(row, centres[c]);
      if (squared < least) {
        least = squared;
        nearest = c;
      }
    }
    return nearest;
  }

  public static double squaredDistance(double[] one, double[] other) {
    double sum = 0;
    for (int j = 0; j < one.length; j++) {
      sum += (one[j] - other[j]) * (one[j] - other[j]);
    }
    return sum;
  }
}
