package org.rangecast.metrics.selection;

import java.util.Arrays;
import org.rangecast.metrics.SortedValues;

/**
 * The share of test presences that a model omits when a percentage E of its training presences may
 * be wrong, as in kuenm (Cobos et al. 2019). It holds ranks only, which serve for any E.
 *
 * @param training the number of training presences
 * @param ranks for each test presence, how many training presences are predicted no higher
 */
public record Omission(int training, int[] ranks) {

  public static Omission of(double[] atTrainingPresences, double[] atTestPresences) {
    double[] sorted = SortedValues.of(atTrainingPresences);
    int[] ranks = new int[atTestPresences.length];
    Arrays.setAll(ranks, i -> SortedValues.atMost(sorted, atTestPresences[i]));
    return new Omission(sorted.length, ranks);
  }

  /**
   * The share of test presences strictly below the training presence of rank ⌈t · E/100⌉ + 1, or of
   * the highest rank if there are fewer. NaN without training or test presences.
   */
  public double at(double percent) {
    if (training == 0) {
      return Double.NaN;
    }
    int spared = Math.min(training - 1, (int) Math.ceil(training * percent / 100));
    int omitted = 0;
    for (int rank : ranks) {
      omitted += rank <= spared ? 1 : 0;
    }
    return (double) omitted / ranks.length;
  }

  /**
   * A final model's threshold: the prediction of rank round(n · E/100) + 1 among its n presences,
   * with halves rounded to even. NaN without presences.
   */
  public static double threshold(double[] atPresences, double percent) {
    double[] sorted = SortedValues.of(atPresences);
    int spared = (int) Math.rint(sorted.length * percent / 100);
    return sorted.length == 0 ? Double.NaN : sorted[Math.min(sorted.length - 1, spared)];
  }
}
