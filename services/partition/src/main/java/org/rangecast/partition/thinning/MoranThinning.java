package org.rangecast.partition.thinning;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.rangecast.metrics.SortedValues;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.study.Length;
import org.rangecast.partition.places.Spread;
import org.rangecast.partition.places.Surface;

/**
 * Thins by the distance at which the environment is no longer alike. Of 1000 even steps from the
 * shortest to the longest distance between records, it takes the first at which |I*| is at most the
 * target, or else that of the least |I*|. I* is the corrected Moran's I (Gittleman and Kot 1990) of
 * the layers' first principal component, with equal weights for the records within the step.
 */
public record MoranThinning(double target, int repeats) implements Thinning {
  private static final int STEPS = 1000;
  private static final int MOST_RECORDS = 5000;
  private static final Surface EARTH = DistanceThinning.EARTH;

  @Override
  public Kept thin(Input input) {
    if (input.area().names().isEmpty()) {
      throw new InputFault(
          "Thinning by Moran's I needs a continuous layer.", "Thin by distance instead.");
    }
    int[] rows = Spread.rows(input.presences().rows(), MOST_RECORDS);
    double[][] all = DistanceThinning.points(input);
    double[][] points = Arrays.stream(rows).mapToObj(row -> all[row]).toArray(double[][]::new);
    double[] steps = steps(points);
    double[] moran =
        correlogram(
            points, input.area().firstComponent(input.presences().values().take(rows)), steps);
    int chosen = 0;
    for (int step = 1; step < STEPS && !(Math.abs(moran[chosen]) <= target); step++) {
      if (Math.abs(moran[step]) < Math.abs(moran[chosen]) || Double.isNaN(moran[chosen])) {
        chosen = step;
      }
    }
    if (Double.isNaN(moran[chosen])) {
      throw new InputFault(
          "Moran's I is undefined, as the presences all have the same environment.",
          "Thin by distance instead.");
    }
    Kept kept = new DistanceThinning(new Length(steps[chosen]), repeats).thin(input);
    return new Kept(
        kept.rows(),
        String.format(Locale.ROOT, "%s, where Moran's I is %.3f", kept.rule(), moran[chosen]));
  }

  /** I* at each distance: (Σ wᵢⱼ zᵢ zⱼ / Σ zᵢ²) · sd(z)/sd(r · z), where r marks linked records. */
  static double[] correlogram(double[][] points, double[] values, double[] steps) {
    int count = values.length;
    double mean = Arrays.stream(values).average().orElse(0);
    double[] z = Arrays.stream(values).map(value -> value - mean).toArray();
    double[] products = new double[steps.length];
    double[] linkedSum = new double[steps.length];
    double[] linkedSquares = new double[steps.length];
    for (int i = 0; i < count; i++) {
      double[] sums = new double[steps.length + 1];
      int[] links = new int[steps.length + 1];
      for (int j = 0; j < count; j++) {
        if (j != i) {
          int step = SortedValues.below(steps, EARTH.metres(points[i], points[j]));
          sums[step] += z[j];
          links[step]++;
        }
      }
      for (int step = 0; step < steps.length; step++) {
        sums[step + 1] += sums[step];
        links[step + 1] += links[step];
        if (links[step] > 0) {
          products[step] += z[i] * sums[step] / links[step];
          linkedSum[step] += z[i];
          linkedSquares[step] += z[i] * z[i];
        }
      }
    }
    double squares = Arrays.stream(z).map(value -> value * value).sum();
    double[] moran = new double[steps.length];
    Arrays.setAll(
        moran,
        s ->
            products[s]
                / Math.sqrt(squares * (linkedSquares[s] - linkedSum[s] * linkedSum[s] / count)));
    return moran;
  }

  private static double[] steps(double[][] points) {
    var squared = new DoubleSummaryStatistics();
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < i; j++) {
        squared.accept(Surface.squaredChord(points[i], points[j]));
      }
    }
    double shortest = EARTH.metres(Math.sqrt(squared.getMin()));
    double longest = EARTH.metres(Math.sqrt(squared.getMax()));
    double[] steps = new double[STEPS];
    Arrays.setAll(steps, i -> SortedValues.evenlySpaced(shortest, longest, STEPS, i));
    return steps;
  }
}
