package org.rangecast.metrics.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

class PartialRocTest {

  @Test
  void matchesFpRoc() {
    double[] area =
        Reference.csv("expected/calibration/partial_roc/predictions.csv").numbers("prediction");
    double[] folds = Reference.csv("data/myrcia/calibration.csv").numbers("fold");
    for (Csv.Row want : Reference.csv("expected/calibration/partial_roc/results.csv").rows()) {
      IntStream rows =
          switch (want.text("test")) {
            case "fold1_presences" -> IntStream.range(0, 51).filter(row -> folds[row] == 1);
            case "all_presences" -> IntStream.range(0, 51);
            default -> IntStream.range(100, 114);
          };
      PartialRoc roc = PartialRoc.of(area, rows.mapToDouble(row -> area[row]).toArray());
      double percent = want.number("E");
      assertThat(roc.at(percent, want.integer("n_test")).ratio())
          .isCloseTo(want.number("whole_ratio"), within(1e-9));
      if (Double.isNaN(want.number("enumerated_ratio"))) {
        assertThat(roc.at(percent).ratio()).isCloseTo(want.number("drawn_ratio"), within(0.02));
      } else {
        assertThat(roc.at(percent).ratio())
            .isCloseTo(want.number("enumerated_ratio"), within(1e-9));
        assertThat(roc.at(percent).p()).isCloseTo(want.number("enumerated_p"), within(1e-9));
      }
    }
  }

  @Property(seed = "7", tries = 60)
  void equalsTheMeanOfEveryDrawsTrapezoids(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 9) int count,
      @ForAll @IntRange(min = 1, max = 70) int percent) {
    var random = new SplittableRandom(seed);
    double[] area = random.doubles(211).map(value -> Math.floor(value * 23)).toArray();
    double[] test = Arrays.copyOf(area, count);
    double[] ratios =
        IntStream.range(0, 1 << count)
            .filter(draw -> Integer.bitCount(draw) == (count + 1) / 2)
            .mapToObj(draw -> IntStream.range(0, count).filter(i -> (draw >> i & 1) == 1))
            .mapToDouble(draw -> ratio(area, draw.mapToDouble(i -> test[i]).toArray(), percent))
            .toArray();

    PartialRoc.Result result = PartialRoc.of(area, test).at(percent);

    double mean = Arrays.stream(ratios).filter(Double::isFinite).average().orElse(Double.NaN);
    assertThat(result.ratio()).isCloseTo(mean, within(1e-9));
    double better = Arrays.stream(ratios).filter(ratio -> ratio > 1).count();
    assertThat(result.p()).isCloseTo(1 - better / ratios.length, within(1e-9));
  }

  @Test
  void thousandsOfTestValuesTellAGoodModelFromAUselessOne() {
    double[] area = new SplittableRandom(1).doubles(20_000).toArray();
    double[] useless = Arrays.copyOf(area, 5000);
    double[] good = Arrays.stream(useless).map(value -> 0.5 + value / 2).toArray();

    assertThat(PartialRoc.of(area, useless).at(50).ratio()).isCloseTo(1, within(0.02));
    assertThat(PartialRoc.of(area, good).at(50).ratio()).isGreaterThan(1.4);
    assertThat(PartialRoc.of(area, good).at(50).p()).isZero();
  }

  @Test
  void aConstantPredictionHasNoResult() {
    assertThat(PartialRoc.of(new double[] {1, 1}, new double[] {1}).at(5).p()).isNaN();
  }

  /** One draw's ratio, cut by cut. */
  private static double ratio(double[] area, double[] draw, double percent) {
    var range = Arrays.stream(area).summaryStatistics();
    double scale = 499 / (range.getMax() - range.getMin());
    double model = 0;
    double chance = 0;
    double[] last = {};
    int kept = 0;
    for (int cut = 499; cut >= 0; cut--) {
      int bin = cut;
      long below = Arrays.stream(draw).filter(v -> (v - range.getMin()) * scale < bin).count();
      double sensitivity = 1 - (double) below / draw.length;
      if (sensitivity > 1 - percent / 100) {
        double share =
            (double) Arrays.stream(area).filter(v -> (v - range.getMin()) * scale >= bin).count()
                / area.length;
        if (kept++ > 0) {
          model += (share - last[0]) * (sensitivity + last[1]) / 2;
          chance += (share - last[0]) * (share + last[0]) / 2;
        }
        last = new double[] {share, sensitivity};
      }
    }
    return kept < 2 ? Double.NaN : chance == 0 ? 0 : model / chance;
  }
}
