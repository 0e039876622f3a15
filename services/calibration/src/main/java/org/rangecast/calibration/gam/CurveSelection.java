package org.rangecast.calibration.gam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Gamma;
import org.rangecast.calibration.algorithm.Contrast;
import org.rangecast.calibration.gam.AdditiveDesign.Span;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.calibration.numeric.Orthonormal;

/**
 * Finds the curves with p ≤ 0.05 in a REML fit that also penalises their straight parts (Marra and
 * Wood 2011). REML is maximised by Fellner–Schall updates (Wood and Fasiolo 2017), and p is that of
 * the Wald test of Wood (2013), with its rank rounded to a whole number.
 */
final class CurveSelection {
  private static final double LEVEL = 0.05;
  private static final int MOST_UPDATES = 60;
  private static final int MOST_ROUNDS = 100;

  /** How far each λ may move from its start, as a factor. */
  private static final double REACH = 1e8;

  private CurveSelection() {}

  static List<ThinPlate> kept(Contrast rows, List<ThinPlate> curves) {
    var design = new AdditiveDesign(rows, curves);
    List<Span> penalised = new ArrayList<>(design.wiggles());
    design.spans.forEach(span -> penalised.add(new Span(span.from(), span.from() + 1)));
    double[] start = penalised.stream().mapToDouble(design::moderate).toArray();
    double[] lambdas = start.clone();
    double[] beta = new double[design.columns.length];
    double before = Double.POSITIVE_INFINITY;
    for (int update = 1; ; update++) {
      double[] ridge = design.ridge(penalised, lambdas);
      var fit = design.irls.fit(ridge, beta, MOST_ROUNDS);
      double[] coefficients = fit.coefficients();
      double[][] covariance = design.covariance(ridge);
      double[] freedom = AdditiveDesign.freedom(covariance, ridge);
      if (update == MOST_UPDATES || Math.abs(fit.deviance() - before) < 1e-3) {
        return IntStream.range(0, curves.size())
            .filter(c -> p(design, design.spans.get(c), coefficients, covariance, freedom) <= LEVEL)
            .mapToObj(curves::get)
            .toList();
      }
      double[] squares = Arrays.stream(coefficients).map(value -> value * value).toArray();
      for (int s = 0; s < lambdas.length; s++) {
        double next = penalised.get(s).sum(freedom) / penalised.get(s).sum(squares);
        lambdas[s] = next > 0 ? Math.min(next, start[s] * REACH) : start[s] * REACH;
        lambdas[s] = Math.max(lambdas[s], start[s] / REACH);
      }
      beta = coefficients;
      before = fit.deviance();
    }
  }

  /** Tests the curve's values at the rows along the leading directions of their covariance. */
  private static double p(
      AdditiveDesign design, Span span, double[] beta, double[][] covariance, double[] freedom) {
    double[][] columns = Arrays.copyOfRange(design.columns, span.from(), span.to());
    int rows = columns[0].length;
    var basis = new Orthonormal(rows, 1e-11);
    Arrays.stream(columns).forEach(basis::add);
    double[][] triangle = new double[basis.columns().length][columns.length];
    for (int a = 0; a < triangle.length; a++) {
      double[] unit = basis.columns()[a];
      Arrays.setAll(triangle[a], b -> Columns.dot(unit, columns[b], rows));
    }
    RealMatrix r = new Array2DRowRealMatrix(triangle);
    int last = span.to() - 1;
    RealMatrix own =
        new Array2DRowRealMatrix(covariance, false)
            .getSubMatrix(span.from(), last, span.from(), last);
    RealMatrix spread = r.multiply(own).multiply(r.transpose());
    var directions = new EigenDecomposition(spread.add(spread.transpose()).scalarMultiply(0.5));
    double[] values = r.operate(Arrays.copyOfRange(beta, span.from(), span.to()));
    int rank = Math.max(1, Math.min(values.length, (int) Math.ceil(span.sum(freedom) - 0.05)));
    double statistic = 0;
    for (int d = 0; d < rank; d++) {
      double along = Columns.dot(directions.getEigenvector(d).toArray(), values, values.length);
      statistic += along * along / directions.getRealEigenvalue(d);
    }
    return Gamma.regularizedGammaQ(rank / 2.0, statistic / 2);
  }
}
