package org.rangecast.metrics.extrapolation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

class ExtrapolationTest {
  private static final double NAN = Double.NaN;

  @Property(seed = "1", tries = 80)
  void theSearchFindsWhatMeasuringEveryRowFinds(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 400) int rows,
      @ForAll @IntRange(min = 1, max = 6) int variables,
      @ForAll boolean ties) {
    var random = new SplittableRandom(seed);
    double[][] reference = table(random, variables, rows, ties);
    double[][] points = table(random, variables, 30, ties);
    points[0][7] = 1e30;
    int k = 1 + random.nextInt(ties ? Math.min(rows, 5) : rows);
    var index = new NearestNeighbours(reference);

    double[] found = index.meanDistances(points, k);

    for (int i = 0; i < found.length; i++) {
      double[][] alone = new double[variables][];
      int point = i;
      Arrays.setAll(alone, j -> new double[] {points[j][point]});
      double expected = plainMean(reference, alone, k);
      assertEquals(expected, found[i], 1e-12 * expected);
      assertEquals(found[i], index.meanDistances(alone, k)[0], "the other points had an effect");
    }
  }

  @Test
  void neighboursRoundHalvesToEvenAndAreAtLeastOne() {
    double[][] reference = {new double[250]};
    assertEquals(2, new Mop(reference, Distance.EUCLIDEAN, 1).neighbours());
    assertEquals(8, new Mop(reference, Distance.EUCLIDEAN, 3).neighbours());
    assertEquals(1, new Mop(reference, Distance.EUCLIDEAN, 0.01).neighbours());
  }

  @Test
  void limitsAreInsideAndGapsStayGaps() {
    var ranges = Ranges.of(new double[][] {{1, 3}, {10, 20}});
    assertArrayEquals(
        new double[] {0, 1, 2, NAN},
        ranges.countOutside(new double[][] {{1, 0, 4, 9}, {20, 15, 9, NAN}}));
  }

  @Test
  void mahalanobisIgnoresAConstantAndARepeatedVariable() {
    double[] x = {-1, 0, 1};
    var mop = new Mop(new double[][] {x, {0.1, 0.1, 0.1}, x}, Distance.MAHALANOBIS, 1);
    assertArrayEquals(
        new double[] {2, NAN}, mop.distances(new double[][] {{3, 3}, {5, NAN}, {3, 3}}), 1e-12);
  }

  @Test
  void shapeIsAPercentageOfTheTrainingSpread() {
    var shape = new Shape(new double[][] {{0, 10}}, Distance.EUCLIDEAN);
    assertArrayEquals(
        new double[] {0, 100, 200}, shape.values(new double[][] {{10, 5, 20}}), 1e-12);
  }

  @Test
  void messIsNegativeBeyondEitherEnd() {
    var mess = new Mess(new double[][] {{0, 10, 20, 40}});
    assertArrayEquals(
        new double[] {-25, 0, 100, 50, -50, NAN},
        mess.surface(new double[][] {{-10, 0, 15, 40, 60, NAN}}).total());
  }

  @Test
  void messMatchesModEva() {
    List<String> names = List.of("aet", "cwd", "tmin", "ppt_djf", "ppt_jja");
    Csv expected = Reference.csv("expected/evaluation/mess.csv");
    var mess = new Mess(columns(Reference.csv("data/abies/abies.csv").where("pr_ab", "1"), names));
    double[][] points = columns(Reference.csv("data/abies/backg.csv"), names);

    Mess.Surface surface = mess.surface(points);

    for (int i = 0; i < expected.rows().size(); i++) {
      Csv.Row row = expected.rows().get(i);
      for (int j = 0; j < names.size(); j++) {
        assertEquals(row.number(names.get(j)), mess.similarity(j, points[j][i]), 1e-9);
      }
      assertEquals(row.number("TOTAL"), surface.total()[i], 1e-9);
      assertEquals(row.text("MoD"), names.get((int) surface.mostDissimilar()[i]));
    }
  }

  private static double[][] columns(Csv table, List<String> names) {
    return names.stream().map(table::numbers).toArray(double[][]::new);
  }

  private static double[][] table(SplittableRandom random, int variables, int rows, boolean ties) {
    double[][] table = new double[variables][];
    Arrays.setAll(
        table,
        j -> random.doubles(rows, 0, 3).map(v -> ties ? Math.floor(v) : v * v * v).toArray());
    return table;
  }

  private static double plainMean(double[][] reference, double[][] point, int k) {
    return IntStream.range(0, reference[0].length)
        .mapToDouble(
            row ->
                IntStream.range(0, reference.length)
                    .mapToDouble(j -> Math.pow(reference[j][row] - point[j][0], 2))
                    .sum())
        .map(Math::sqrt)
        .sorted()
        .limit(k)
        .average()
        .orElseThrow();
  }
}
