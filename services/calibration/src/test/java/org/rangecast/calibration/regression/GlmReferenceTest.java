package org.rangecast.calibration.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.rangecast.calibration.algorithm.Algorithms;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.ReferenceTables;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.testkit.Csv;

/** The cloglog GLM against exact fits, with weights of 1 and with a background weight of 100. */
class GlmReferenceTest {
  @TestFactory
  Stream<DynamicTest> everyFitReachesTheExactSolution() {
    List<Csv.Row> fits =
        expected("fits").rows().stream().filter(row -> !row.text("fit").equals("pkg")).toList();
    assertThat(fits).hasSize(16);
    return fits.stream()
        .map(
            fit ->
                DynamicTest.dynamicTest(
                    fit.text("case") + " " + fit.text("fit"), () -> check(fit)));
  }

  private static void check(Csv.Row expected) {
    String name = expected.text("case");
    TrainingSet table = ReferenceTables.ofCase(name);
    if (expected.text("fit").equals("exact_weighted")) {
      double[] weights =
          table.kinds().stream().mapToDouble(k -> k == SampleKind.PRESENCE ? 1 : 100).toArray();
      table = new TrainingSet(table.predictors(), table.kinds(), weights);
    }
    Fit fit = Algorithms.of("glm", Map.of("features", name.split("_", -1)[1])).fit(table, 0);

    assertThat(fit.parameters()).isEqualTo(expected.integer("rank") - 1);
    assertThat(fit.deviance()).isCloseTo(expected.number("deviance"), within(1e-4));
    assertThat(fit.aicc()).isCloseTo(expected.number("aic"), within(1e-4));
    double[] predicted = fit.model().predict(table.predictors());
    for (Csv.Row row : expected("predictions").where("case", name).rows()) {
      assertThat(predicted[row.integer("row") - 1])
          .isCloseTo(row.number(expected.text("fit")), within(1e-4));
    }
  }

  private static Csv expected(String name) {
    return ReferenceTables.csv("expected/calibration/glm_fits/" + name + ".csv");
  }
}
