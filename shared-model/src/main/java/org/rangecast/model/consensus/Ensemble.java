package org.rangecast.model.consensus;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A rule that combines the suitabilities pⱼ of several models, as in flexsdm (Velazco et al. 2022).
 *
 * @param members one for each model, in the models' order
 */
public record Ensemble(Method method, List<Member> members) {

  /** The ways to combine. */
  public enum Method {
    MEAN,
    MEDIAN,
    /** Σ wⱼ pⱼ / Σ wⱼ with weights floored at 0; the plain mean if none is above 0. */
    WEIGHTED_MEAN,
    /** The mean of the members whose weight is at least the mean weight. */
    MEAN_OF_BEST,
    /** The mean over all members of pⱼ where it reaches the member's threshold, else 0. */
    MEAN_ABOVE_THRESHOLD
  }

  /** A model's weight, usually a cross-validated score, and its own threshold. */
  public record Member(double weight, double threshold) {}

  /**
   * The ensemble's suitability at each place.
   *
   * @param suitability one array of places per member
   */
  public double[] combine(double[][] suitability) {
    return switch (method) {
      case MEAN -> Statistic.MEAN.across(suitability);
      case MEDIAN -> Statistic.MEDIAN.across(suitability);
      case WEIGHTED_MEAN -> weightedMean(suitability);
      case MEAN_OF_BEST -> Statistic.MEAN.across(best(suitability));
      case MEAN_ABOVE_THRESHOLD -> Statistic.MEAN.across(zeroedBelowThresholds(suitability));
    };
  }

  private double[] weightedMean(double[][] suitability) {
    double[] weights = members.stream().mapToDouble(m -> Math.max(0, m.weight)).toArray();
    double total = 0;
    double[] sums = new double[suitability[0].length];
    for (int member = 0; member < weights.length; member++) {
      total += weights[member];
      for (int place = 0; place < sums.length; place++) {
        sums[place] += weights[member] * suitability[member][place];
      }
    }
    if (total == 0) {
      return Statistic.MEAN.across(suitability);
    }
    for (int place = 0; place < sums.length; place++) {
      sums[place] /= total;
    }
    return sums;
  }

  private double[][] best(double[][] suitability) {
    var weights = members.stream().mapToDouble(Member::weight).summaryStatistics();
    // Rounding can lift the mean of equal weights above them all.
    double least = Math.min(weights.getAverage(), weights.getMax());
    return IntStream.range(0, members.size())
        .filter(member -> members.get(member).weight >= least)
        .mapToObj(member -> suitability[member])
        .toArray(double[][]::new);
  }

  private double[][] zeroedBelowThresholds(double[][] suitability) {
    double[][] zeroed = new double[members.size()][];
    for (int member = 0; member < zeroed.length; member++) {
      double threshold = members.get(member).threshold;
      zeroed[member] = Arrays.stream(suitability[member]).map(p -> p < threshold ? 0 : p).toArray();
    }
    return zeroed;
  }
}
