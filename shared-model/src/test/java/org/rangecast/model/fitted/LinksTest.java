package org.rangecast.model.fitted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;

class LinksTest {
  @Property(seed = "1", tries = 1000)
  void theExponentialEqualsTheMathLibrarys(
      @ForAll @DoubleRange(min = -700, max = 700) @Scale(9) double x) {
    double expected = StrictMath.exp(x);

    assertThat(Exponential.of(x)).isCloseTo(expected, within(2 * Math.ulp(expected)));
  }

  @Property(seed = "2", tries = 300)
  void cloglogKeepsItsDigitsWhereItIsTiny(
      @ForAll @DoubleRange(min = -60, max = 10) @Scale(6) double eta) {
    assertThat(Links.cloglog(new double[] {eta})[0])
        .isCloseTo(-Math.expm1(-Math.exp(eta)), withinPercentage(1e-9));
  }

  @Example
  void infiniteLinksGiveZeroAndOne() {
    double[] ends = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};

    assertThat(Links.cloglog(ends.clone())).containsExactly(0, 1);
    assertThat(Links.logistic(ends.clone())).containsExactly(0, 1);
  }

  @Example
  void theNormalDistributionHasItsTabledValues() {
    assertThat(Links.normal(1.959963984540054)).isCloseTo(0.975, within(1e-14));
    assertThat(Links.normal(-3)).isCloseTo(0.0013498980316301, within(1e-14));
    assertThat(Links.normal(0)).isEqualTo(0.5);
  }

  @Property(seed = "3", tries = 300)
  void theGaussianKernelIsRightToTwelveDecimals(
      @ForAll @DoubleRange(min = -8, max = 8) @Scale(6) double x) {
    double[] kernel = new double[1];

    KernelSum.kernel(new double[][] {{x}}, new double[] {0}, kernel);

    assertThat(kernel[0]).isCloseTo(Math.exp(-x * x), within(1e-12));
  }
}
