package org.rangecast.calibration.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class KernelsTest {
  @Example
  void theTestsRunWithTheVectorApi() {
    assertThat(Kernels.FASTEST).isInstanceOf(VectorKernels.class);
  }

  @Property(seed = "1", tries = 100)
  void tunedAndPlainKernelsGiveTheSameBits(@ForAll long seed) {
    assertThat(results(Kernels.FASTEST, seed)).isEqualTo(results(Kernels.PLAIN, seed));
  }

  @Property(seed = "2", tries = 300)
  void theLogisticTermsEqualThoseOfTheMathLibrary(
      @ForAll @DoubleRange(min = -600, max = 600) double eta) {
    double[] etas = new double[Kernels.LANES];
    double[] weights = new double[Kernels.LANES];
    double[] mean = new double[Kernels.LANES];
    double[] variance = new double[Kernels.LANES];
    etas[3] = eta;
    weights[3] = 1;

    double softplus = Kernels.FASTEST.logistic(etas, weights, Kernels.LANES, mean, variance);

    double p = 1 / (1 + Math.exp(-eta));
    assertThat(softplus).isCloseTo(Math.log1p(Math.exp(eta)), withinPercentage(1e-12));
    assertThat(mean[3]).isCloseTo(p, withinPercentage(1e-12));
    assertThat(variance[3]).isCloseTo(p / (1 + Math.exp(eta)), withinPercentage(1e-12));
  }

  private static List<String> results(Kernels kernels, long seed) {
    var random = new SplittableRandom(seed);
    int rows = Kernels.LANES * (seed % 16 == 0 ? 1100 : random.nextInt(1, 12));
    int count = random.nextInt(2, 12);
    double[][] columns = new double[count][];
    Arrays.setAll(columns, j -> random.doubles(rows, -30, 30).toArray());
    int from = random.nextInt(count);
    double[][] out = new double[count + 3][Math.max(count, rows)];
    kernels.gram(columns, from, count, rows, out);
    kernels.dots(columns[0], columns, from, count, rows, out[count]);
    double sum = kernels.logistic(columns[0], columns[1], rows, out[count + 1], out[count + 2]);
    double[] range = kernels.productRange(columns[0], columns[1], rows);
    return List.of(Arrays.deepToString(out), Double.toString(sum), Arrays.toString(range));
  }
}
