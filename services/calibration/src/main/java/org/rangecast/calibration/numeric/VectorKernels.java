package org.rangecast.calibration.numeric;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels in the Vector API. A processor with fewer than eight lanes makes several passes, so
 * that its sums are those of {@link PlainKernels}. The API's own {@code reduceLanes(ADD)} and
 * {@code EXP} are avoided: their last bits change once a method is compiled.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > LANES
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();

  /** 384 KB, which most second-level caches hold. */
  private static final int PANEL_VALUES = 48 * 1024;

  private VectorKernels() {}

  /** Hides this class from the caller's verifier, which must not load it without its module. */
  static Kernels create() {
    return new VectorKernels();
  }

  @Override
  public void dots(double[] a, double[][] columns, int from, int to, int rows, double[] out) {
    double[] parts = new double[4 * LANES];
    for (int j = from; j < to; j += 4) {
      for (int lane = 0; lane < LANES; lane += WIDTH) {
        fourDots(a, columns, j, to - 1, lane, rows, parts);
      }
      for (int c = 0; c < 4 && j + c < to; c++) {
        out[j + c] = Series.total(parts, c * LANES);
      }
    }
  }

  @Override
  public void gram(double[][] columns, int from, int to, int rows, double[][] out) {
    int panel = 3 * Math.max(1, PANEL_VALUES / (3 * Math.max(1, rows)));
    for (int first = 0; first < to; first += panel) {
      gramPanel(columns, Math.max(from, first), to, first, first + panel, rows, out);
    }
  }

  /** The entries of the Gram matrix whose second column lies in a panel that stays in the cache. */
  private static void gramPanel(
      double[][] columns, int from, int to, int first, int end, int rows, double[][] out) {
    double[] parts = new double[9 * LANES];
    for (int j = from; j < to; j += 3) {
      int last = Math.min(j + 2, to - 1);
      for (int k = first; k <= last && k < end; k += 3) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
          nineDots(columns, j, k, last, lane, rows, parts);
        }
        for (int a = j; a <= last; a++) {
          for (int b = k; b < k + 3 && b <= a; b++) {
            out[a][b] = Series.total(parts, (3 * (a - j) + b - k) * LANES);
            out[b][a] = out[a][b];
          }
        }
      }
    }
  }

  @Override
  public void decay(double[] x, int rows, double[] out) {
    for (int i = 0; i < rows; i += WIDTH) {
      DoubleVector exponent = load(x, i).abs().min(all(Series.LARGEST_EXPONENT)).neg();
      DoubleVector rounded = exponent.fma(all(Series.LOG2_E), all(Series.ROUNDER));
      DoubleVector k = rounded.sub(all(Series.ROUNDER));
      DoubleVector rest = k.fma(all(-Series.LN2_LOW), k.fma(all(-Series.LN2_HIGH), exponent));
      DoubleVector sum = all(Series.EXP[0]);
      for (int c = 1; c < Series.EXP.length; c++) {
        sum = sum.fma(rest, all(Series.EXP[c]));
      }
      DoubleVector twoToK =
          rounded
              .reinterpretAsLongs()
              .lanewise(VectorOperators.LSHL, Series.MANTISSA_BITS)
              .reinterpretAsDoubles();
      sum.mul(twoToK).intoArray(out, i);
    }
  }

  @Override
  public double logistic(
      double[] eta, double[] weights, int rows, double[] mean, double[] variance) {
    decay(eta, rows, variance);
    double[] parts = new double[LANES];
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      softplus(eta, variance, weights, lane, rows, parts);
    }
    moments(eta, weights, rows, mean, variance);
    return Series.total(parts, 0);
  }

  @Override
  public double[] productRange(double[] a, double[] b, int rows) {
    DoubleVector least = all(Double.POSITIVE_INFINITY);
    DoubleVector greatest = all(Double.NEGATIVE_INFINITY);
    for (int i = 0; i < rows; i += WIDTH) {
      DoubleVector product = load(a, i).mul(load(b, i));
      least = least.blend(product, product.lt(least));
      greatest = greatest.blend(product, greatest.lt(product));
    }
    // Adding 0 turns −0 into 0, whichever of them came first.
    return new double[] {
      least.reduceLanes(VectorOperators.MIN) + 0.0, greatest.reduceLanes(VectorOperators.MAX) + 0.0
    };
  }

  /** Sums w · (max(η, 0) + ln(1 + e)), where ln(1 + e) = 2 · atanh(e / (e + 2)). */
  private static void softplus(
      double[] eta, double[] decay, double[] weights, int lane, int rows, double[] parts) {
    DoubleVector total = all(0);
    for (int i = lane; i < rows; i += LANES) {
      DoubleVector e = load(decay, i);
      DoubleVector s = e.div(e.add(all(2)));
      DoubleVector square = s.mul(s);
      DoubleVector sum = all(Series.ATANH[0]);
      for (int c = 1; c < Series.ATANH.length; c++) {
        sum = sum.fma(square, all(Series.ATANH[c]));
      }
      total = load(weights, i).fma(sum.fma(s, load(eta, i).max(all(0))), total);
    }
    total.intoArray(parts, lane);
  }

  /** On entry {@code variance} holds e^−|η|. */
  private static void moments(
      double[] eta, double[] weights, int rows, double[] mean, double[] variance) {
    for (int i = 0; i < rows; i += WIDTH) {
      DoubleVector e = load(variance, i);
      DoubleVector weight = load(weights, i);
      DoubleVector larger = all(1).div(e.add(all(1)));
      DoubleVector smaller = e.mul(larger);
      weight.mul(larger.blend(smaller, load(eta, i).lt(all(0)))).intoArray(mean, i);
      weight.mul(smaller).mul(larger).intoArray(variance, i);
    }
  }

  /** Columns past {@code last} repeat it, and the caller ignores their sums. */
  private static void fourDots(
      double[] a, double[][] columns, int j, int last, int lane, int rows, double[] parts) {
    double[] b0 = columns[j];
    double[] b1 = columns[Math.min(j + 1, last)];
    double[] b2 = columns[Math.min(j + 2, last)];
    double[] b3 = columns[Math.min(j + 3, last)];
    DoubleVector s0 = all(0);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    for (int i = lane; i < rows; i += LANES) {
      DoubleVector x = load(a, i);
      s0 = x.fma(load(b0, i), s0);
      s1 = x.fma(load(b1, i), s1);
      s2 = x.fma(load(b2, i), s2);
      s3 = x.fma(load(b3, i), s3);
    }
    s0.intoArray(parts, lane);
    s1.intoArray(parts, LANES + lane);
    s2.intoArray(parts, 2 * LANES + lane);
    s3.intoArray(parts, 3 * LANES + lane);
  }

  /** A tile of three columns by three, which just fits sixteen vector registers. */
  private static void nineDots(
      double[][] columns, int j, int k, int last, int lane, int rows, double[] parts) {
    double[] a0 = columns[j];
    double[] a1 = columns[Math.min(j + 1, last)];
    double[] a2 = columns[Math.min(j + 2, last)];
    double[] b0 = columns[k];
    double[] b1 = columns[Math.min(k + 1, last)];
    double[] b2 = columns[Math.min(k + 2, last)];
    DoubleVector s00 = all(0);
    DoubleVector s01 = s00;
    DoubleVector s02 = s00;
    DoubleVector s10 = s00;
    DoubleVector s11 = s00;
    DoubleVector s12 = s00;
    DoubleVector s20 = s00;
    DoubleVector s21 = s00;
    DoubleVector s22 = s00;
    for (int i = lane; i < rows; i += LANES) {
      DoubleVector y0 = load(b0, i);
      DoubleVector y1 = load(b1, i);
      DoubleVector y2 = load(b2, i);
      DoubleVector x = load(a0, i);
      s00 = x.fma(y0, s00);
      s01 = x.fma(y1, s01);
      s02 = x.fma(y2, s02);
      x = load(a1, i);
      s10 = x.fma(y0, s10);
      s11 = x.fma(y1, s11);
      s12 = x.fma(y2, s12);
      x = load(a2, i);
      s20 = x.fma(y0, s20);
      s21 = x.fma(y1, s21);
      s22 = x.fma(y2, s22);
    }
    s00.intoArray(parts, lane);
    s01.intoArray(parts, LANES + lane);
    s02.intoArray(parts, 2 * LANES + lane);
    s10.intoArray(parts, 3 * LANES + lane);
    s11.intoArray(parts, 4 * LANES + lane);
    s12.intoArray(parts, 5 * LANES + lane);
    s20.intoArray(parts, 6 * LANES + lane);
    s21.intoArray(parts, 7 * LANES + lane);
    s22.intoArray(parts, 8 * LANES + lane);
  }

  private static DoubleVector load(double[] array, int index) {
    return DoubleVector.fromArray(SPECIES, array, index);
  }

  private static DoubleVector all(double value) {
    return DoubleVector.broadcast(SPECIES, value);
  }
}
