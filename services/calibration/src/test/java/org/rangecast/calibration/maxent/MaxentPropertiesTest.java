package org.rangecast.calibration.maxent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.rangecast.calibration.algorithm.FeatureClasses;
import org.rangecast.calibration.algorithm.SyntheticTables;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.numeric.Kernels;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.fitted.MaxentModel;
import org.rangecast.model.fitted.OutputScale;
import org.rangecast.model.sample.Predictors;

/** What holds for Maxent on any table. Half of those here are large enough to be sampled. */
class MaxentPropertiesTest {
  private static final List<String> CLASSES =
      List.of("l", "q", "lq", "lqp", "h", "t", "lqh", "lqpht");

  @Property(seed = "1", tries = 60)
  void theOptimalityConditionsHold(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    TrainingSet table = SyntheticTables.awkward(random, random.nextBoolean() ? 200 : 5000);
    Maxent maxent = anyMaxent(random);

    var model = (MaxentModel) maxent.fit(table, 0).model();

    assertThat(model.optimalityGap()).isLessThan(1e-6);
    assertThat(PlainMaxent.gap(maxent, table, model)).isLessThan(1e-6);
  }

  @Property(seed = "2", tries = 25)
  void tunedAndPlainKernelsGiveTheSameBytes(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    TrainingSet table = SyntheticTables.awkward(random, 4000);
    Maxent maxent = anyMaxent(random);

    assertThat(Json.bytes(maxent.fit(table, Kernels.FASTEST)))
        .isEqualTo(Json.bytes(maxent.fit(table, Kernels.PLAIN)));
  }

  @Property(seed = "3", tries = 60)
  void theLookUpEqualsTheSumOfTermsAlsoBeyondTheTrainingRange(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    TrainingSet table = SyntheticTables.awkward(random, 300);
    var model = (MaxentModel) anyMaxent(random).fit(table, 0).model();
    double[][] moved =
        Arrays.stream(table.predictors().columns())
            .map(x -> Arrays.stream(x).map(v -> v * random.nextInt(-1, 3)).toArray())
            .toArray(double[][]::new);
    var places = new Predictors(table.predictors().variables(), moved);

    double[] expected = PlainMaxent.link(model, places);
    double size = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertThat(model.predict(places, OutputScale.LINK))
        .containsExactly(expected, within(1e-10 * (1 + size)));
  }

  private static Maxent anyMaxent(SplittableRandom random) {
    return new Maxent(
        FeatureClasses.of(CLASSES.get(random.nextInt(CLASSES.size()))),
        Math.pow(10, random.nextDouble(-1.5, 0.7)),
        List.of(Maxent.AddPresences.values()).get(random.nextInt(3)),
        false,
        List.of());
  }
}
