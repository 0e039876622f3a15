package org.rangecast.calibration.maxent;

import java.util.List;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.model.fitted.MaxentTerm.Kind;

/**
 * Maxent's default penalties (Phillips and Dudík 2008, Ecography 31: 161–175), for features of
 * range 1: r = m · max(0.001, c(n) · s / √n, floor), where s is the feature's sd over the n
 * presences and c depends on its class.
 */
final class Penalties {
  /** A function of the number of presences: straight between its points and flat beyond them. */
  private record Schedule(double[] presences, double[] values) {
    double at(int n) {
      if (n <= presences[0]) {
        return values[0];
      }
      for (int i = 1; i < presences.length; i++) {
        if (n < presences[i]) {
          double share = (n - presences[i - 1]) / (presences[i] - presences[i - 1]);
          return values[i - 1] + share * (values[i] - values[i - 1]);
        }
      }
      return values[values.length - 1];
    }
  }

  private static final Schedule WITH_PRODUCTS =
      new Schedule(new double[] {0, 10, 17, 30, 100}, new double[] {2.6, 1.6, 0.9, 0.55, 0.05});
  private static final Schedule WITH_SQUARES =
      new Schedule(new double[] {0, 10, 17, 30, 100}, new double[] {1.3, 0.8, 0.5, 0.25, 0.05});
  private static final Schedule LINEAR =
      new Schedule(new double[] {10, 30, 100}, new double[] {1, 0.2, 0.05});
  private static final Schedule THRESHOLD =
      new Schedule(new double[] {0, 100}, new double[] {2, 1});
  private static final Schedule CATEGORY =
      new Schedule(new double[] {0, 10, 17}, new double[] {0.65, 0.5, 0.25});
  private static final double HINGE = 0.5;
  private static final double LEAST = 0.001;

  private Penalties() {}

  /** The penalty of each feature; 0 for the intercept, which comes first. */
  static double[] of(Basis basis, List<Feature> features, double multiplier) {
    int n = basis.table.presences();
    double smooth =
        (has(features, Kind.PRODUCT)
                ? WITH_PRODUCTS
                : has(features, Kind.QUADRATIC) ? WITH_SQUARES : LINEAR)
            .at(n);
    RowSample presences = RowSample.first(basis, n);
    double[] values = new double[presences.length()];
    double[] penalties = new double[features.size()];
    for (int j = 1; j < penalties.length; j++) {
      Feature feature = features.get(j);
      feature.fill(presences, values);
      double error = Columns.sd(values, n) / Math.sqrt(n);
      double penalty = smooth * error;
      if (feature instanceof Feature.Hinge) {
        penalty = Math.max(HINGE * error, 0.5 / n);
      } else if (feature instanceof Feature.Indicator indicator && indicator.threshold()) {
        penalty = error == 0 ? 1 : THRESHOLD.at(n) * error;
      } else if (feature instanceof Feature.Indicator) {
        penalty = CATEGORY.at(n) * error;
      }
      penalties[j] = multiplier * Math.max(LEAST, penalty);
    }
    return penalties;
  }

  private static boolean has(List<Feature> features, Kind kind) {
    for (Feature feature : features) {
      if (feature instanceof Feature.Polynomial polynomial && polynomial.kind() == kind) {
        return true;
      }
    }
    return false;
  }
}
