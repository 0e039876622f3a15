package org.rangecast.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

/** The observations and predictions behind a row of the expected values. */
record ReferenceCase(boolean[] present, double[] predicted, Evaluation evaluation) {
  private static final Map<String, ReferenceCase> READ = new HashMap<>();

  static Csv expected(String name) {
    Csv table = Reference.csv("expected/evaluation/" + name + ".csv");
    assertThat(table.rows()).isNotEmpty();
    return table;
  }

  static synchronized ReferenceCase of(Csv.Row row) {
    return READ.computeIfAbsent(row.text("case"), ReferenceCase::read);
  }

  static Measure measure(String label) {
    return Arrays.stream(Measure.values())
        .filter(measure -> measure.label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  static void assertMatches(double actual, Csv.Row row, String column) {
    assertMatches(actual, row, column, 1e-9);
  }

  static void assertMatches(double actual, Csv.Row row, String column, double tolerance) {
    double expected = row.number(column);
    var check = assertThat(actual).as("%s of %s", column, row.cells());
    if (Double.isNaN(expected)) {
      check.isNaN();
    } else if (Double.isInfinite(expected)) {
      check.isEqualTo(expected);
    } else {
      check.isCloseTo(expected, within(tolerance * Math.max(1, Math.abs(expected))));
    }
  }

  Predictions predictions() {
    return Predictions.of(present, predicted);
  }

  ThresholdGrid grid(double step) {
    return new ThresholdGrid(predictions(), step);
  }

  private static ReferenceCase read(String name) {
    Csv table =
        Reference.csv(
            (name.contains("_") ? "expected/evaluation/inputs/" : "data/rotifers/")
                + name
                + ".csv");
    double[] observed = table.numbers("observed");
    boolean[] present = new boolean[observed.length];
    for (int i = 0; i < observed.length; i++) {
      present[i] = observed[i] == 1;
    }
    double[] predicted = table.numbers("predicted");
    return new ReferenceCase(present, predicted, Evaluation.of(present, predicted));
  }
}
