package org.rangecast.calibration.gam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rangecast.calibration.algorithm.Contrast;
import org.rangecast.calibration.numeric.Cholesky;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.calibration.numeric.Kernels;
import org.rangecast.calibration.regression.Design;
import org.rangecast.calibration.regression.Irls;
import org.rangecast.calibration.regression.Link;
import org.rangecast.model.fitted.GamModel;
import org.rangecast.model.fitted.Regression;
import org.rangecast.model.fitted.Spline;

/** A GAM's columns: the intercept and categories, then each curve's functions less their means. */
final class AdditiveDesign {
  /** Keeps a fit finite where the unpenalised columns are collinear or separate the classes. */
  private static final double LEAST_RIDGE = 1e-9;

  /** The columns from one index up to another, which share a smoothing parameter. */
  record Span(int from, int to) {
    double sum(double[] values) {
      return Arrays.stream(values, from, to).sum();
    }
  }

  final double[][] columns;
  final Irls irls;

  /** The columns of each curve. The first is its straight line. */
  final List<Span> spans = new ArrayList<>();

  private final Contrast rows;
  private final List<ThinPlate> curves;
  private final Design parametric;
  private final double[] means;

  AdditiveDesign(Contrast rows, List<ThinPlate> curves) {
    this.rows = rows;
    this.curves = curves;
    parametric =
        new Design(
            rows.levels().stream().flatMap(known -> Design.indicators(known).stream()).toList(),
            rows);
    int count = parametric.rank();
    for (ThinPlate curve : curves) {
      spans.add(new Span(count, count + curve.functions().size()));
      count += curve.functions().size();
    }
    columns = Arrays.copyOf(parametric.columns(), count);
    means = new double[count];
    int j = parametric.rank();
    for (ThinPlate curve : curves) {
      double[] x = rows.predictors().column(curve.variable());
      for (Spline function : curve.functions()) {
        double[] values = Arrays.stream(x).map(function::at).toArray();
        double mean = Columns.mean(values, values.length);
        Arrays.setAll(values, i -> values[i] - mean);
        means[j] = mean;
        columns[j++] = Arrays.copyOf(values, Kernels.padded(values.length));
      }
    }
    irls = new Irls(columns, rows, Link.LOGIT);
  }

  /** The penalised columns of each curve that has any. */
  List<Span> wiggles() {
    return spans.stream()
        .map(span -> new Span(span.from() + 1, span.to()))
        .filter(span -> span.to() > span.from())
        .toList();
  }

  /** A smoothing parameter that halves the middle column's freedom, to start from. */
  double moderate(Span span) {
    double[] middle = columns[(span.from() + span.to()) / 2];
    double information = 1 / (1 / rows.presenceWeight() + 1 / rows.zeroWeight());
    return information * Columns.dot(middle, middle, middle.length) / rows.rows();
  }

  /** The penalty on each column's squared coefficient. */
  double[] ridge(List<Span> penalised, double[] lambdas) {
    double[] ridge = new double[columns.length];
    Arrays.fill(ridge, LEAST_RIDGE);
    for (int s = 0; s < lambdas.length; s++) {
      Arrays.fill(ridge, penalised.get(s).from(), penalised.get(s).to(), lambdas[s]);
    }
    return ridge;
  }

  /** (XᵀWX + diag(ridge))⁻¹, where the last fit ended. */
  double[][] covariance(double[] ridge) {
    Cholesky hessian = irls.hessian(ridge);
    double[][] inverse = new double[columns.length][columns.length];
    for (int j = 0; j < inverse.length; j++) {
      inverse[j][j] = 1;
      hessian.solve(inverse[j]);
    }
    return inverse;
  }

  /** Each column's effective degrees of freedom. */
  static double[] freedom(double[][] covariance, double[] ridge) {
    return IntStream.range(0, ridge.length)
        .mapToDouble(j -> 1 - ridge[j] * covariance[j][j])
        .toArray();
  }

  GamModel model(double[] coefficients) {
    Regression categories =
        parametric.regression(Arrays.copyOf(coefficients, parametric.rank()), rows.levels());
    double intercept = categories.intercept() - Columns.dot(means, coefficients, means.length);
    return new GamModel(
        rows.predictors().names(),
        new Regression(intercept, categories.terms(), categories.levels()),
        IntStream.range(0, curves.size())
            .mapToObj(c -> curves.get(c).curve(coefficients, spans.get(c).from()))
            .toList());
  }
}
