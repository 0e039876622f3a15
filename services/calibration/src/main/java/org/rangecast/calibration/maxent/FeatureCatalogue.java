package org.rangecast.calibration.maxent;

import java.util.ArrayList;
import java.util.List;
import org.rangecast.calibration.algorithm.FeatureClasses;
import org.rangecast.model.fitted.MaxentTerm.Kind;

/** Lists a table's features, after the intercept. One that is constant can explain nothing. */
final class FeatureCatalogue {
  private final Basis basis;
  private final List<String> omit;
  private final List<Feature> features = new ArrayList<>();

  FeatureCatalogue(Basis basis, FeatureClasses classes, List<String> omit) {
    this.basis = basis;
    this.omit = omit;
    features.add(new Feature.Intercept());
    Axis[] axes = basis.axes;
    for (int u = 0; u < axes.length; u++) {
      if (axes[u].continuous()) {
        if (classes.linear()) {
          addLinear(u);
        }
        if (classes.quadratic()) {
          addProduct(Kind.QUADRATIC, u, u);
        }
        for (int v = u + 1; classes.product() && v < axes.length; v++) {
          if (axes[v].continuous()) {
            addProduct(Kind.PRODUCT, u, v);
          }
        }
      }
      addHinges(u);
      addIndicators(u);
    }
  }

  List<Feature> features() {
    return features;
  }

  private void addLinear(int v) {
    Axis x = basis.axes[v];
    if (x.range() > 0 && wanted(Kind.LINEAR, v, v)) {
      features.add(
          new Feature.Polynomial(
              Kind.LINEAR, v, v, 1, 0, 0, x.minimum() / x.range(), x.minimum(), x.maximum()));
    }
  }

  /** Expands (a + R · z)(a′ + R′ · z′), where a is a variable's minimum and R its range. */
  private void addProduct(Kind kind, int u, int v) {
    double[][] raw = basis.table.predictors().columns();
    double[] ends = basis.kernels.productRange(raw[u], raw[v], basis.length);
    double range = ends[1] - ends[0];
    // A range within rounding is none, as for a variable times its reciprocal.
    if (range > 4 * Math.ulp(ends[1]) && wanted(kind, u, v)) {
      Axis x = basis.axes[u];
      Axis y = basis.axes[v];
      features.add(
          new Feature.Polynomial(
              kind,
              u,
              v,
              x.range() * y.minimum() / range,
              x.minimum() * y.range() / range,
              x.range() * y.range() / range,
              x.minimum() * y.minimum() / range,
              ends[0],
              ends[1]));
    }
  }

  private void addHinges(int v) {
    if (basis.axes[v].hinged() && wanted(Kind.HINGE, v, v)) {
      for (int knot = 0; knot < Axis.INTERVALS; knot++) {
        features.add(new Feature.Hinge(v, knot, true));
      }
      for (int knot = 1; knot <= Axis.INTERVALS; knot++) {
        features.add(new Feature.Hinge(v, knot, false));
      }
    }
  }

  private void addIndicators(int v) {
    Axis axis = basis.axes[v];
    if (axis.range() > 0 && wanted(axis.continuous() ? Kind.THRESHOLD : Kind.CATEGORY, v, v)) {
      for (int index = 0; index < axis.cuts().length; index++) {
        features.add(new Feature.Indicator(v, index, axis.continuous()));
      }
    }
  }

  private boolean wanted(Kind kind, int u, int v) {
    String one = basis.axes[u].name();
    String other = basis.axes[v].name();
    return omit.isEmpty()
        || !(omit.contains(kind.termName(one, other)) || omit.contains(kind.termName(other, one)));
  }
}
