package org.rangecast.calibration.maxent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.numeric.Kernels;
import org.rangecast.model.fitted.MaxentModel;
import org.rangecast.model.fitted.MaxentTerm;
import org.rangecast.model.fitted.OutputScale;
import org.rangecast.model.sample.Predictors;

/** Maxent's definitions, row by row on the raw features, to check the tuned code against. */
final class PlainMaxent {
  private PlainMaxent() {}

  /** A term's feature, without its coefficient. */
  static double[] feature(MaxentTerm term, Predictors predictors) {
    double[] x = predictors.column(term.variable());
    return IntStream.range(0, x.length)
        .mapToDouble(
            i ->
                switch (term.kind()) {
                  case LINEAR -> x[i];
                  case QUADRATIC -> x[i] * x[i];
                  case PRODUCT -> x[i] * predictors.column(term.other())[i];
                  case HINGE ->
                      Math.min(1, Math.max(0, (x[i] - term.lo()) / (term.hi() - term.lo())));
                  case THRESHOLD -> x[i] >= term.lo() ? 1 : 0;
                  case CATEGORY -> x[i] == term.level() ? 1 : 0;
                })
        .toArray();
  }

  static double[] link(MaxentModel model, Predictors predictors) {
    double[] link = new double[predictors.rows()];
    Arrays.fill(link, model.alpha());
    for (MaxentTerm term : model.terms()) {
      double[] feature = feature(term, predictors);
      Arrays.setAll(link, i -> link[i] + term.coefficient() * feature[i]);
    }
    return link;
  }

  /**
   * The largest violation of the optimality conditions by a stored model, relative to the penalty.
   */
  static double gap(Maxent maxent, TrainingSet set, MaxentModel model) {
    var table = MaxentTable.of(set, maxent.addPresences());
    var basis = new Basis(table, maxent.features(), Kernels.PLAIN);
    List<Feature> features = new FeatureCatalogue(basis, maxent.features(), List.of()).features();
    double[] penalties = Penalties.of(basis, features, maxent.multiplier());
    double[] residual = residuals(table, model.predict(table.predictors(), OutputScale.LINK));
    List<MaxentTerm> unmatched = new ArrayList<>(model.terms());
    double gap = 0;
    for (int j = 1; j < features.size(); j++) {
      MaxentTerm unit = features.get(j).term(basis, 1).orElseThrow();
      double[] values = feature(unit, table.predictors());
      double gradient =
          IntStream.range(0, values.length)
              .mapToDouble(i -> residual[i] * (values[i] - values[0]))
              .sum();
      double ratio = gradient * unit.coefficient() / penalties[j];
      gap = Math.max(gap, Math.abs(ratio) - 1);
      for (MaxentTerm term : model.terms()) {
        if (unit.equals(withCoefficient(term, unit.coefficient()))) {
          gap = Math.max(gap, Math.abs(ratio + Math.signum(term.coefficient())));
          unmatched.remove(term);
        }
      }
    }
    return unmatched.isEmpty() ? gap : Double.POSITIVE_INFINITY;
  }

  /** w · (p − y) / n at the best intercept, which the model does not store. */
  private static double[] residuals(MaxentTable table, double[] link) {
    double[] residual = new double[link.length];
    double low = -200;
    double high = 200;
    for (int halving = 0; halving < 62; halving++) {
      double middle = (low + high) / 2;
      Arrays.setAll(
          residual,
          i ->
              table.weights()[i]
                  * (1 / (1 + Math.exp(-link[i] - middle)) - (i < table.presences() ? 1 : 0)));
      if (Arrays.stream(residual).sum() > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return residual;
  }

  private static MaxentTerm withCoefficient(MaxentTerm t, double coefficient) {
    return new MaxentTerm(
        t.kind(), t.variable(), t.other(), t.lo(), t.hi(), t.level(), coefficient);
  }
}
