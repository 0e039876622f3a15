package org.rangecast.partition.places;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PlaceIndexTest {
  @Property(seed = "1", tries = 200)
  void theTreeAgreesWithComparingEveryPoint(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    int count = random.nextInt(1, 200);
    double[][] points =
        new Surface.Plane(1)
            .points(
                random.ints(count, 0, 12).asDoubleStream().toArray(),
                random.ints(count, 0, 12).asDoubleStream().toArray());
    double[] place = {random.nextInt(-2, 28) / 2.0, random.nextInt(-2, 14), 0};
    var squared = Arrays.stream(points).map(point -> Surface.squaredChord(point, place)).toList();

    var index = new PlaceIndex(points);

    assertThat(index.nearest(place))
        .isEqualTo(squared.indexOf(squared.stream().min(Double::compare).orElseThrow()));
    assertThat(index.countWithin(place, 5))
        .isEqualTo((int) squared.stream().filter(d -> d <= 25).count());
  }
}
