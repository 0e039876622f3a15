package org.rangecast.geo.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class DistanceTest {
  @Test
  void knownArcsHaveTheirLengths() {
    assertThat(new Sphere(1).distance(179, 0, -179, 0)).isCloseTo(Math.toRadians(2), within(1e-15));
    assertThat(new Sphere(2).distance(0, 89, 180, 89))
        .isCloseTo(2 * Math.toRadians(2), within(1e-14));
    assertThat(Ellipsoid.metres(0, 0, 0, 90)).isCloseTo(10_001_965.729, within(1e-3));
  }

  @Property(seed = "3", tries = 300)
  void noPathLeavesItsReach(
      @ForAll @DoubleRange(min = -90, max = 90) double y,
      @ForAll @DoubleRange(max = 360) double azimuth,
      @ForAll @DoubleRange(min = 1, max = 3e6) double metres) {
    double[] end = Ellipsoid.destination(0, y, azimuth, metres);

    assertThat(Math.abs(end[0])).isLessThanOrEqualTo(Ellipsoid.longitudeReach(y, metres));
    assertThat(Math.abs(end[1] - y)).isLessThanOrEqualTo(Ellipsoid.latitudeReach(metres));
  }
}
