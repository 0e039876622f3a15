package org.rangecast.cleaning.outliers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangecast.geo.distance.Sphere;

class PlaceTreeTest {
  @Property(seed = "6", tries = 300)
  void theTableOfArcsAgreesWithItsPlainTwin(@ForAll @DoubleRange(max = 2) @Scale(9) double chord) {
    assertThat(Arcs.ofChord(chord)).isCloseTo(new Sphere(1).arcOfChord(chord), within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 3, 200})
  void theTreeIsWithinItsErrorAtAnySpread(double degrees) {
    DistinctPlaces places = scattered(degrees);

    double[] exact = places.exactSums();
    double[] approximate = new PlaceTree(places).sums(0.001);

    Arrays.setAll(approximate, place -> approximate[place] / exact[place]);
    assertThat(Arrays.stream(approximate).boxed())
        .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, within(0.001)));
  }

  @Test
  void neighboursAreThoseThatAllPairsGive() {
    DistinctPlaces places = scattered(200);
    var tree = new PlaceTree(places);

    for (int a = 0; a < places.size(); a += 7) {
      int place = a;
      boolean near =
          IntStream.range(0, places.size())
              .anyMatch(b -> b != place && places.arc(place, b) <= 0.04);
      assertThat(tree.hasNeighbour(place, new Sphere(1).chordOfArc(0.04))).isEqualTo(near);
    }
  }

  /** Places around 180°, with repeats, and one at the antipode. */
  private static DistinctPlaces scattered(double degrees) {
    var random = new SplittableRandom(1);
    double[] x = new double[2000];
    double[] y = new double[2000];
    for (int i = 1; i < x.length; i++) {
      x[i] = i % 5 == 0 ? x[i - 1] : Math.IEEEremainder(random.nextGaussian(180, degrees), 360);
      y[i] = i % 5 == 0 ? y[i - 1] : Math.IEEEremainder(random.nextGaussian(0, degrees), 180);
    }
    return DistinctPlaces.of(x, y);
  }
}
