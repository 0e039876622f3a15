package org.rangecast.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EvaluationTest {
  @Test
  void measuresOfASmallTableMatchAHandCalculation() {
    var counts = new Confusion(6, 2, 4, 8);

    assertThat(Measure.TSS.of(counts)).isCloseTo(0.4, within(1e-12));
    assertThat(Measure.KAPPA.of(counts)).isCloseTo(0.4, within(1e-12));
    assertThat(Measure.ODDS_RATIO.of(counts)).isEqualTo(6);
    assertThat(Measure.JACCARD.of(counts)).isEqualTo(0.5);
    assertThat(Measure.PPI.of(counts)).isCloseTo(-0.2, within(1e-12));
    assertThat(counts.mcc()).isCloseTo(40 / Math.sqrt(9600), within(1e-12));
  }

  @Test
  void twoPredictedValuesGiveMillerTheLineThroughTheirObservedShares() {
    double high = 1 / (1 + Math.exp(-1));
    var miller =
        MillerCalibration.of(
            Predictions.of(new double[] {0.5, high, high, high}, new double[] {0.5, high}));

    assertThat(miller.intercept()).isCloseTo(0, within(1e-9));
    assertThat(miller.slope()).isCloseTo(Math.log(3), within(1e-9));
  }

  @Test
  void perfectPredictionsOfZeroAndOneExplainEverythingButHaveNoMillerLine() {
    var evaluation = Evaluation.of(new boolean[] {true, true, false}, new double[] {1, 1, 0});

    assertThat(evaluation.auc()).isEqualTo(1);
    assertThat(evaluation.maxTss()).isEqualTo(1);
    assertThat(evaluation.d2()).isCloseTo(1, within(1e-12));
    assertThat(evaluation.millerSlope()).isNaN();
  }

  @Test
  void constantPredictionsScoreAsChance() {
    var evaluation =
        Evaluation.of(new boolean[] {true, false, true}, new double[] {0.3, 0.3, Double.NaN});

    assertThat(evaluation.presences()).isEqualTo(1);
    assertThat(evaluation.auc()).isEqualTo(0.5);
    assertThat(evaluation.boyce()).isNaN();
    assertThat(evaluation.correlation()).isNaN();
  }

  @Test
  void oneClassLeavesDiscriminationUndefined() {
    var evaluation = Evaluation.of(new boolean[] {true, true}, new double[] {0.3, 0.8});

    assertThat(new double[] {evaluation.auc(), evaluation.maxTss(), evaluation.aucPr()})
        .containsOnly(Double.NaN);
    assertThat(evaluation.scores().get(ThresholdRule.LPT).threshold()).isEqualTo(0.3);
  }

  @Test
  void aPredictionOfOneFallsInTheLastInterval() {
    int[] bins = new Binning.Intervals(0.1).bins(new double[] {0.85, 0.95, 1});

    assertThat(bins[2]).isEqualTo(bins[1]).isGreaterThan(bins[0]);
  }

  @Test
  void boyceIsUndefinedForOnePresence() {
    assertThat(ContrastBoyce.of(new double[] {0.7}, new double[] {0.1, 0.5, 0.68, 0.9})).isNaN();
  }

  @Property(seed = "1", tries = 100)
  void aucIsTheShareOfPairsInTheRightOrder(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    double[] presences = tied(random);
    double[] absences = tied(random);
    double wins = 0;
    for (double presence : presences) {
      for (double absence : absences) {
        wins += presence > absence ? 1 : presence == absence ? 0.5 : 0;
      }
    }

    assertThat(Predictions.of(presences, absences).auc())
        .isCloseTo(wins / presences.length / absences.length, within(1e-12));
  }

  @Property(seed = "2", tries = 100)
  void noThresholdOfTheGridBeatsTheBestPrediction(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    var predictions = Predictions.of(tied(random), tied(random));
    double best = predictions.at(ThresholdRule.MAX_SENS_SPEC.threshold(predictions)).tss();

    assertThat(Arrays.stream(new ThresholdGrid(predictions, 0.01).curve(Measure.TSS)))
        .allMatch(tss -> tss <= best + 1e-12);
  }

  @Property(seed = "3", tries = 50)
  void binsAndBarsHoldEveryRowOnce(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    double[] predicted = tied(random);
    boolean[] present = new boolean[predicted.length];
    for (int i = 0; i < present.length; i++) {
      present[i] = random.nextDouble() < predicted[i];
    }

    var evaluation = Evaluation.of(present, predicted);

    assertThat(evaluation.hosmerLemeshow().bins().stream().mapToInt(bin -> bin.rows()).sum())
        .isEqualTo(present.length);
    assertThat(evaluation.curves().histogram().stream().mapToInt(bar -> bar.presences()).sum())
        .isEqualTo(evaluation.presences());
  }

  private static double[] tied(SplittableRandom random) {
    return random.ints(random.nextInt(1, 40), 0, 17).mapToDouble(i -> i / 16.0).toArray();
  }
}
