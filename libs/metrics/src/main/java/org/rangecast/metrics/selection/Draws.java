package org.rangecast.metrics.selection;

import java.util.SplittableRandom;

/**
 * The partial ROC ratio over every draw of m from n test values, without making the draws.
 *
 * <p>If k values of a draw may be omitted, its curve ends at its (k + 1)th lowest value, the
 * <i>cut</i>. With A the share of the area at or above the cut's bin, the trapezoids add up to
 *
 * <pre>
 *   chance = (1 − A²)/2        model = (1 − A) − (1/m) Σ loss(i), over the k lower values
 * </pre>
 *
 * where loss(i) is the area share at the middle of value i's bin less A, or 0 in the cut's own bin.
 * The cut is the test value of rank j with probability C(j, k) C(n − 1 − j, m − 1 − k)/C(n, m), and
 * the lower values are then any k of the j below it. So the mean ratio is exact. The p-value is
 * exact too, except for a cut whose outcome hangs on more than {@value #MOST_ENUMERATED} choices of
 * the lower values: those are sampled, always with the same stream.
 */
final class Draws {
  private static final int MOST_ENUMERATED = 1000;
  private static final int SAMPLES = 2000;
  private static final double NEGLIGIBLE = 1e-15;

  private final PartialRoc test;
  private final int drawn;
  private final int omitted;

  /** Running sums of the area share at the middle of each value's bin. */
  private final double[] middleSums;

  Draws(PartialRoc test, double percent, int drawn) {
    this.test = test;
    this.drawn = drawn;
    int most = 0;
    while (most + 1 < drawn && 1 - (most + 1.0) / drawn > 1 - percent / 100) {
      most++;
    }
    omitted = most;
    middleSums = new double[test.bins().length + 1];
    for (int i = 0; i < test.bins().length; i++) {
      middleSums[i + 1] =
          middleSums[i] + ((double) test.atOrAbove()[i] + test.above()[i]) / (2.0 * test.area());
    }
  }

  PartialRoc.Result result() {
    int[] bins = test.bins();
    int count = bins.length;
    double logProbability = 0;
    for (int i = 0; i <= omitted; i++) {
      logProbability += StrictMath.log((double) (drawn - i) / (count - i));
    }
    double withRatio = 0;
    double ratioSum = 0;
    double noBetter = 0;
    int firstInBin = 0;
    for (int rank = omitted; rank <= count - drawn + omitted; rank++) {
      while (bins[firstInBin] < bins[rank]) {
        firstInBin++;
      }
      double probability = StrictMath.exp(logProbability);
      if (bins[rank] == 0) {
        // The curve is a single point, so there is no ratio.
        noBetter += probability;
      } else if (probability > NEGLIGIBLE) {
        var cut = new Cut(rank, firstInBin);
        withRatio += probability;
        ratioSum += probability * cut.meanRatio();
        noBetter += probability * (1 - cut.shareBetterThanChance(probability));
      }
      logProbability +=
          StrictMath.log(
              (rank + 1.0)
                  / (rank + 1 - omitted)
                  * (count - drawn + omitted - rank)
                  / Math.max(1, count - 1 - rank));
    }
    return new PartialRoc.Result(ratioSum / withRatio, Math.min(1, noBetter));
  }

  /** The draws whose curve ends at the test value of one rank. */
  private final class Cut {
    private final int rank;
    private final int firstInBin;
    private final double share;
    private final double chance;

    Cut(int rank, int firstInBin) {
      this.rank = rank;
      this.firstInBin = firstInBin;
      share = (double) test.atOrAbove()[rank] / test.area();
      chance = (1 - share * share) / 2;
    }

    double meanRatio() {
      double meanLoss = omitted == 0 ? 0 : loss(0, rank) * omitted / rank;
      return chance == 0 ? 0 : (1 - share - meanLoss / drawn) / chance;
    }

    double shareBetterThanChance(double probability) {
      double allowance = drawn * (1 - share - chance);
      if (loss(rank - omitted, rank) >= allowance) {
        return 0;
      } else if (loss(0, omitted) < allowance) {
        return 1;
      }
      double choices = 1;
      for (int i = 0; i < omitted && choices <= MOST_ENUMERATED; i++) {
        choices = choices * (rank - omitted + 1 + i) / (i + 1);
      }
      return choices <= MOST_ENUMERATED
          ? choicesWithin(allowance, 0, omitted) / choices
          : sampledWithin(allowance, (int) Math.ceil(probability * SAMPLES));
    }

    /** The summed loss of the values with ranks from one to just before another. */
    private double loss(int from, int to) {
      int end = Math.min(to, firstInBin);
      return end <= from ? 0 : middleSums[end] - middleSums[from] - (end - from) * share;
    }

    private int choicesWithin(double allowance, int from, int toChoose) {
      if (allowance <= 0 || toChoose == 0) {
        return allowance > 0 ? 1 : 0;
      }
      int choices = 0;
      for (int i = from; i <= rank - toChoose; i++) {
        choices += choicesWithin(allowance - loss(i, i + 1), i + 1, toChoose - 1);
      }
      return choices;
    }

    private double sampledWithin(double allowance, int samples) {
      var random = new SplittableRandom(rank);
      int within = 0;
      for (int sample = 0; sample < samples; sample++) {
        double lost = 0;
        int toChoose = omitted;
        for (int i = 0; toChoose > 0; i++) {
          if (random.nextInt(rank - i) < toChoose) {
            lost += loss(i, i + 1);
            toChoose--;
          }
        }
        within += lost < allowance ? 1 : 0;
      }
      return (double) within / samples;
    }
  }
}
