package org.rangecast.calibration.gam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.calibration.numeric.Draws;
import org.rangecast.calibration.numeric.Kernels;
import org.rangecast.calibration.numeric.Orthonormal;
import org.rangecast.model.fitted.Spline;

/**
 * The thin-plate regression spline basis of one variable (Wood 2003, Journal of the Royal
 * Statistical Society B 65: 95–114). With u its distinct values and E = |uᵢ − uⱼ|³/12, a curve is
 * βx + Σ δᵢ |x − uᵢ|³/12, where δ lies in the span of E's k leading eigenvectors and Σ δᵢ = Σ δᵢuᵢ
 * = 0.
 *
 * @param functions first the straight line, then k − 2 curves that are scaled so that the penalty
 *     δᵀEδ is the sum of their squared coefficients. All share their knots.
 */
record ThinPlate(List<Spline> functions) {
  private static final int MOST_VALUES = 2000;

  /** The functions are kept at about this many quantiles and as many even steps. */
  private static final int KNOTS = 64;

  private static final int ITERATIONS = 8;

  /** The basis of a variable that is not constant. */
  static ThinPlate of(String variable, double[] x, int dimension, SplittableRandom random) {
    double[] all = Columns.distinct(x);
    int[] drawn = Draws.subset(all.length, Math.min(all.length, MOST_VALUES), random);
    double centre = (all[0] + all[all.length - 1]) / 2;
    double half = (all[all.length - 1] - all[0]) / 2;
    double[] u = Arrays.stream(drawn).mapToDouble(i -> (all[i] - centre) / half).toArray();
    int[] kept = knotsAmong(u);
    double[] knots = Arrays.stream(kept).mapToDouble(i -> all[drawn[i]]).toArray();
    double[] at = Arrays.stream(kept).mapToDouble(i -> u[i]).toArray();

    List<Spline> functions = new ArrayList<>();
    functions.add(new Spline(variable, knots, at, Arrays.stream(at).map(v -> 1 / half).toArray()));
    for (double[] delta : wiggles(u, Math.min(dimension, u.length), random)) {
      double[] values = new double[at.length];
      double[] slopes = new double[at.length];
      for (int k = 0; k < at.length; k++) {
        for (int i = 0; i < u.length; i++) {
          double gap = at[k] - u[i];
          values[k] += delta[i] * gap * gap * Math.abs(gap) / 12;
          slopes[k] += delta[i] * gap * Math.abs(gap) / (4 * half);
        }
      }
      functions.add(new Spline(variable, knots, values, slopes));
    }
    return new ThinPlate(functions);
  }

  String variable() {
    return functions.get(0).variable();
  }

  /** The sum of the functions times their coefficients, which start at an index. */
  Spline curve(double[] coefficients, int first) {
    double[] knots = functions.get(0).knots();
    double[] values = new double[knots.length];
    double[] slopes = new double[knots.length];
    for (int f = 0; f < functions.size(); f++) {
      Columns.addScaled(coefficients[first + f], functions.get(f).values(), knots.length, values);
      Columns.addScaled(coefficients[first + f], functions.get(f).slopes(), knots.length, slopes);
    }
    return new Spline(variable(), knots, values, slopes);
  }

  private static int[] knotsAmong(double[] u) {
    IntStream.Builder kept = IntStream.builder().add(0);
    int last = 0;
    for (int i = 1; i < u.length; i++) {
      if (i == u.length - 1 || i - last >= u.length / KNOTS || u[i + 1] - u[last] > 2.0 / KNOTS) {
        kept.add(i);
        last = i;
      }
    }
    return kept.build().toArray();
  }

  /** The δ of each penalised function. */
  private static List<double[]> wiggles(double[] u, int dimension, SplittableRandom random) {
    double[][] leading = leadingEigenvectors(u, dimension, random);
    int k = leading.length;
    if (k < 3) {
      return List.of();
    }
    double[][] constraints = new double[k][];
    Arrays.setAll(
        constraints,
        j -> new double[] {Arrays.stream(leading[j]).sum(), Columns.dot(leading[j], u, u.length)});
    RealMatrix q = new QRDecomposition(new Array2DRowRealMatrix(constraints)).getQ();
    double[][] free = new double[k - 2][];
    Arrays.setAll(free, j -> combine(leading, q.getColumn(j + 2)));
    EigenDecomposition penalty = project(u, free);
    List<double[]> wiggles = new ArrayList<>();
    for (int j = 0; j < free.length; j++) {
      double value = penalty.getRealEigenvalue(j);
      if (value > 1e-13 * u.length) {
        wiggles.add(combine(free, penalty.getEigenvector(j).mapDivide(Math.sqrt(value)).toArray()));
      }
    }
    return wiggles;
  }

  /**
   * Subspace iteration. The eigenvalues fall with the fourth power of their rank, so it is fast.
   */
  private static double[][] leadingEigenvectors(double[] u, int count, SplittableRandom random) {
    double[][] block = new double[Math.min(u.length, 2 * count + 6)][];
    Arrays.setAll(block, j -> random.doubles(u.length, -1, 1).toArray());
    for (int iteration = 0; iteration <= ITERATIONS; iteration++) {
      var basis = new Orthonormal(Kernels.padded(u.length), 1e-14);
      for (double[] vector : block) {
        basis.add(iteration == 0 ? vector : timesE(u, vector));
      }
      block = basis.columns();
    }
    double[][] span = block;
    EigenDecomposition ritz = project(u, span);
    return IntStream.range(0, span.length)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -Math.abs(ritz.getRealEigenvalue(j))))
        .limit(count)
        .map(j -> combine(span, ritz.getEigenvector(j).toArray()))
        .toArray(double[][]::new);
  }

  /** The eigenvectors of VᵀEV. */
  private static EigenDecomposition project(double[] u, double[][] vectors) {
    double[][] matrix = new double[vectors.length][vectors.length];
    for (int a = 0; a < vectors.length; a++) {
      double[] image = timesE(u, vectors[a]);
      for (int b = 0; b <= a; b++) {
        matrix[a][b] = Columns.dot(image, vectors[b], u.length);
        matrix[b][a] = matrix[a][b];
      }
    }
    return new EigenDecomposition(new Array2DRowRealMatrix(matrix));
  }

  /** E · v in linear time, from running sums of v · uᵖ, which change sign as u is passed. */
  private static double[] timesE(double[] u, double[] v) {
    double[] sums = new double[4];
    for (int i = 0; i < u.length; i++) {
      addPowers(-v[i], u[i], sums);
    }
    double[] image = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      addPowers(2 * v[i], u[i], sums);
      image[i] = (((sums[0] * u[i] - 3 * sums[1]) * u[i] + 3 * sums[2]) * u[i] - sums[3]) / 12;
    }
    return image;
  }

  private static void addPowers(double weight, double u, double[] sums) {
    double term = weight;
    for (int power = 0; power < sums.length; power++, term *= u) {
      sums[power] += term;
    }
  }

  private static double[] combine(double[][] vectors, double[] weights) {
    double[] sum = new double[vectors[0].length];
    for (int j = 0; j < vectors.length; j++) {
      Columns.addScaled(weights[j], vectors[j], sum.length, sum);
    }
    return sum;
  }
}
