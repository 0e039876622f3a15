package org.rangecast.calibration.algorithm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Variable;

/** Synthetic training sets. The presences come first. */
public final class SyntheticTables {
  private SyntheticTables() {}

  /** Continuous variables named x1, x2, … */
  public static TrainingSet of(int presences, double[]... columns) {
    List<Variable> variables =
        IntStream.rangeClosed(1, columns.length)
            .mapToObj(v -> Variable.continuous("x" + v))
            .toList();
    return new TrainingSet(
        new Predictors(variables, columns), kinds(presences, columns[0].length), null);
  }

  /**
   * A species that lives near x1 = 21 and prefers soil 10; x2 is noise. The soils are 10, 20 and
   * 30.
   */
  public static TrainingSet niche(int presences, int background, long seed) {
    var random = new SplittableRandom(seed);
    double[][] columns = new double[3][presences + background];
    for (int i = 0; i < presences + background; i++) {
      columns[0][i] = i < presences ? random.nextGaussian(21, 1) : random.nextDouble(10, 30);
      columns[1][i] = 1000 * random.nextExponential();
      columns[2][i] = i < presences && random.nextBoolean() ? 10 : 10 * random.nextInt(1, 4);
    }
    var variables =
        List.of(Variable.continuous("x1"), Variable.continuous("x2"), Variable.category("soil"));
    return new TrainingSet(
        new Predictors(variables, columns), kinds(presences, presences + background), null);
  }

  /**
   * A table of awkward variables: skewed, far from 0, rounded to few values, constant, copied or
   * categorical. Some tables have weights.
   */
  public static TrainingSet awkward(SplittableRandom random, int mostBackground) {
    int presences = random.nextBoolean() ? random.nextInt(1, 8) : random.nextInt(8, 130);
    int rows = presences + random.nextInt(2, mostBackground);
    List<Variable> variables = new ArrayList<>();
    double[][] columns = new double[random.nextInt(1, 6)][];
    for (int v = 0; v < columns.length; v++) {
      double shift = random.nextDouble(-3, 3);
      double spread = random.nextDouble(0.05, 1.5);
      double[] z = new double[rows];
      Arrays.setAll(
          z, i -> i < presences ? random.nextGaussian(shift, spread) : random.nextGaussian());
      int shape = random.nextInt(9);
      variables.add(shape == 0 ? Variable.category("x" + v) : Variable.continuous("x" + v));
      columns[v] =
          shape == 1 && v > 0
              ? columns[v - 1]
              : Arrays.stream(z).map(x -> shaped(shape, x)).toArray();
    }
    double[] weights = null;
    if (random.nextInt(4) == 0) {
      weights = new double[rows];
      Arrays.setAll(weights, i -> random.nextDouble(0.2, 2) * (i < presences ? 1 : 30));
    }
    return new TrainingSet(new Predictors(variables, columns), kinds(presences, rows), weights);
  }

  private static double shaped(int shape, double x) {
    return switch (shape) {
      case 0, 2 -> Math.rint(1.5 * x);
      case 3 -> x > 0 ? 7 : 3;
      case 4 -> 12.5;
      case 5 -> Math.exp(1.5 * x);
      case 6 -> 2000 + 30 * x;
      default -> x / 100;
    };
  }

  private static List<SampleKind> kinds(int presences, int rows) {
    return IntStream.range(0, rows)
        .mapToObj(i -> i < presences ? SampleKind.PRESENCE : SampleKind.BACKGROUND)
        .toList();
  }
}
