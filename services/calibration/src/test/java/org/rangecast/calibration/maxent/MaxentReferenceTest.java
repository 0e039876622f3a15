package org.rangecast.calibration.maxent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.rangecast.calibration.algorithm.Algorithms;
import org.rangecast.calibration.algorithm.FeatureClasses;
import org.rangecast.calibration.algorithm.ReferenceTables;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.numeric.Kernels;
import org.rangecast.model.fitted.MaxentModel;
import org.rangecast.model.fitted.MaxentTerm;
import org.rangecast.model.fitted.OutputScale;
import org.rangecast.testkit.Csv;

/** Maxent against maxnet's definition, solved exactly. */
class MaxentReferenceTest {
  @TestFactory
  Stream<DynamicTest> everyFitReachesTheExactSolution() {
    List<Csv.Row> fits = expected("fits").where("solver", "exact").rows();
    assertThat(fits).hasSize(60);
    return fits.stream().map(fit -> DynamicTest.dynamicTest(fit.text("case"), () -> check(fit)));
  }

  @Test
  void knotsAndPenaltiesAreMaxnets() {
    Csv all = expected("penalties");
    for (String name : all.texts("case").stream().distinct().toList()) {
      var classes = FeatureClasses.of(name.split("_", -1)[1]);
      var table = MaxentTable.of(ReferenceTables.ofCase(name), Maxent.AddPresences.NEW);
      var basis = new Basis(table, classes, Kernels.FASTEST);
      List<Feature> features = new FeatureCatalogue(basis, classes, List.of()).features();
      double[] penalties = Penalties.of(basis, features, 1);
      Csv rows = all.where("case", name);
      assertThat(features).as(name).hasSize(rows.rows().size() + 1);
      for (int j = 1; j < features.size(); j++) {
        MaxentTerm unit = features.get(j).term(basis, 1).orElseThrow();
        assertThat(penalties[j] / unit.coefficient())
            .as("%s %s", name, unit)
            .isCloseTo(rowOf(unit, rows).number("penalty"), withinPercentage(1e-7));
      }
    }
  }

  private static void check(Csv.Row fit) {
    String name = fit.text("case");
    TrainingSet table = ReferenceTables.ofCase(name);
    var parameters =
        Map.of(
            "features", fit.text("classes"),
            "multiplier", fit.number("multiplier"),
            "add_presences", "new");
    var model = (MaxentModel) Algorithms.of("maxent", parameters).fit(table, 0).model();

    assertThat(model.optimalityGap()).isLessThan(1e-6);
    assertThat(model.objective()).isCloseTo(fit.number("objective"), within(1e-9));
    assertThat(model.entropy()).isCloseTo(fit.number("entropy"), within(1e-5));
    double[] raw = model.predict(table.predictors(), OutputScale.RAW);
    double[] logistic = model.predict(table.predictors(), OutputScale.LOGISTIC);
    double[] cloglog = model.predict(table.predictors());
    for (Csv.Row row : expected("predictions").where("case", name).rows()) {
      int i = row.integer("row") - 1;
      assertThat(raw[i]).isCloseTo(row.number("exact_raw"), withinPercentage(1e-2));
      assertThat(logistic[i]).isCloseTo(row.number("exact_logistic"), within(1e-5));
      assertThat(cloglog[i]).isCloseTo(row.number("exact_cloglog"), within(1e-5));
    }
    if (!fit.text("classes").contains("h")) {
      Csv coefficients = expected("coefficients").where("case", name).where("solver", "exact");
      assertThat(model.terms()).hasSize(fit.integer("nonzero"));
      assertThat(model.alpha()).isCloseTo(fit.number("alpha"), within(1e-3));
      for (MaxentTerm term : model.terms()) {
        assertThat(term.coefficient())
            .isCloseTo(rowOf(term, coefficients).number("coefficient"), withinPercentage(0.1));
      }
    }
  }

  private static Csv.Row rowOf(MaxentTerm term, Csv table) {
    return table.rows().stream()
        .filter(row -> row.text("var").equals(term.variable()) && describes(row, term))
        .findFirst()
        .orElseThrow(() -> new AssertionError("The reference has no " + term));
  }

  private static boolean describes(Csv.Row row, MaxentTerm term) {
    String kind = row.text("kind");
    return switch (term.kind()) {
      case LINEAR -> kind.equals("linear");
      case QUADRATIC -> kind.equals("quadratic");
      case PRODUCT -> row.text("var2").equals(term.other());
      case HINGE -> same(row.number("lo"), term.lo()) && same(row.number("hi"), term.hi());
      case THRESHOLD -> kind.equals("threshold") && same(row.number("lo"), term.lo());
      case CATEGORY -> row.number("level") == term.level();
    };
  }

  private static boolean same(double one, double other) {
    return Math.abs(one - other) <= 1e-9 * Math.abs(one) + 1e-12;
  }

  private static Csv expected(String name) {
    return ReferenceTables.csv("expected/calibration/maxnet_fits/" + name + ".csv");
  }
}
