package org.rangecast.calibration.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;

class TrainingSetTest {
  private final Predictors x = SyntheticTables.of(1, new double[] {1, 2, 3, 4}).predictors();
  private final List<SampleKind> kinds =
      List.of(
          SampleKind.BACKGROUND, SampleKind.ABSENCE, SampleKind.PRESENCE, SampleKind.BACKGROUND);

  @Test
  void presencesAreSetAgainstThePreferredKindAlone() {
    var table = new TrainingSet(x, kinds, null);

    assertThat(table.against(SampleKind.ABSENCE).predictors().column("x1")).containsExactly(3, 2);
    assertThat(table.against(SampleKind.BACKGROUND).predictors().column("x1"))
        .containsExactly(3, 1, 4);
  }

  @Test
  void theOtherKindStandsInWhenThePreferredHasNoWeight() {
    var table = new TrainingSet(x, kinds, new double[] {1, 0, 1, 1});

    assertThat(table.against(SampleKind.ABSENCE).predictors().column("x1"))
        .containsExactly(3, 1, 4);
  }

  @Test
  void aTableAboveTheLimitKeepsItsRareClassAndSaysSo() {
    List<String> notes = new ArrayList<>();
    Contrast all = SyntheticTables.niche(30, 1000, 1).against(SampleKind.BACKGROUND);

    Contrast sample = all.atMost(100, new SplittableRandom(1), notes);

    assertThat(sample.presences()).isEqualTo(30);
    assertThat(sample.zeros()).isEqualTo(70);
    assertThat(notes).singleElement().asString().contains("max_rows", "70 of 1000");
  }
}
