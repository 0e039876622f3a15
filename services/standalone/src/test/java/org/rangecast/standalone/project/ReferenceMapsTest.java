package org.rangecast.standalone.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.layers.Scenario;
import org.rangecast.model.sample.Predictors;

/** The two stages' files against kuenm2 0.1.3 and mop 0.1.4, from kuenm2's own coefficients. */
class ReferenceMapsTest {
  private static final String FAR = "2081-2100_ssp585_ACCESS-CM2";
  private static final String EVERY_MAP =
      "projection: {statistics: [mean, range, sd], per_model: true, per_replicate: true}\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"maxnet_exact", "glm", "past"})
  void consensusChangeAndVarianceMatchInEveryScenario(String set) {
    Mapped.Inputs inputs = set.equals("past") ? Kuenm2.past() : Kuenm2.futures(set);
    Mapped run = inputs.run(folder, "projection: {statistics: [mean, range, sd], per_model: true}");

    Predictors scenarios = Kuenm2.expected(set + "/scenarios");
    for (String band : scenarios.names()) {
      String[] parts = band.split("/", 2);
      assertStatistic(scenarios.column(band), run, inputs, parts[0], parts[1], band);
    }
    Predictors variances = Kuenm2.expected(set + "/variability");
    for (String band : variances.names()) {
      String file = band.replace("from_", "variance-").replace("parameters", "models") + ".tif";
      assertClose(variances.column(band), run.map(file), band);
    }
    Predictors changes = Kuenm2.expected(set + "/changes");
    double[] present = scenarios.column("present/median");
    for (String band : changes.names()) {
      double[] expected = changes.column(band);
      double[] actual = classes(run, band.split("/", -1));
      IntStream.range(0, expected.length)
          .filter(cell -> !(Math.abs(present[cell] - inputs.threshold()) <= 1e-6))
          .forEach(cell -> assertEquals(expected[cell], actual[cell], 0, band));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "maxnet_exact, cloglog", "maxnet_exact, logistic", "maxnet_exact, raw",
        "maxnet_exact, cumulative",
    "glm, cloglog", "glm, link", "glm, raw", "glm, cumulative"
  })
  void eachFitAndStatisticMatchesOnEveryScale(String set, String scale) {
    Mapped.Inputs inputs = only(Kuenm2.futures(set), "present");
    Mapped run = inputs.run(folder, EVERY_MAP, MapScale.valueOf(scale.toUpperCase(Locale.ROOT)));

    Predictors expected = Kuenm2.expected(set + "/present");
    for (String band : expected.names()) {
      if (band.startsWith(scale + "/") && !band.endsWith("Full_model")) {
        String what = band.substring(scale.length() + 1);
        assertStatistic(expected.column(band), run, inputs, "present", what, band);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "free; extrapolation: free",
        "intended_clamp; extrapolation: clamp",
        "intended_none; extrapolation: none",
        "intended_clamp_bio_1; extrapolation: clamp, extrapolation_variables: bio_1",
        "intended_none_bio_1; extrapolation: none, extrapolation_variables: [bio_1]"
      })
  void extrapolationRulesMatch(String rule, String settings) {
    for (String set : List.of("maxnet_exact", "glm")) {
      Mapped.Inputs inputs = only(Kuenm2.futures(set), FAR);
      Mapped run = inputs.run(folder, "projection: {per_replicate: true, " + settings + "}");

      Predictors expected = Kuenm2.expected(set + "/extrapolation");
      for (String band : expected.names()) {
        if (band.startsWith(rule + "/")) {
          assertStatistic(
              expected.column(band), run, inputs, FAR, band.substring(rule.length() + 1), band);
        }
      }
    }
  }

  @Test
  void everyLevelOfMopMatchesWithZeroWhereInRange() {
    Mapped.Inputs inputs = Kuenm2.futures("maxnet_exact");
    Mapped run = inputs.run(folder, "uncertainty: {mop: {detail: detailed}}");

    Predictors expected = Kuenm2.expected("mop/ranges");
    for (String band : expected.names()) {
      String[] parts = band.split("/", -1);
      Predictors file = run.bands(parts[0] + "/mop-" + parts[1].replace('_', '-') + ".tif");
      LayerStack layers =
          List.copyOf(only(inputs, parts[0]).layers().values())
              .get(parts[0].equals("present") ? 0 : 1);
      Predictors climate = layers.read(layers.grid().tile(0)).select(Kuenm2.CLIMATE);
      double[] filled = expected.column(band).clone();
      Arrays.setAll(filled, c -> Double.isNaN(filled[c]) && climate.complete(c) ? 0 : filled[c]);
      assertArrayEquals(
          filled, parts.length == 3 ? file.column(parts[2]) : file.columns()[0], band);
    }
    assertEquals(
        "bio_1 bio_15",
        run.csv("mop-codes.csv").where("code", "18").rows().get(0).text("variables"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "euclidean_in_range_1; distance: euclidean",
        "euclidean_all_10; distance: euclidean, where: all, percentage: 10",
        "intended_euclidean_out_range_5_center_scale;"
            + " distance: euclidean, where: out_of_range, percentage: 5, scale: true",
        "intended_euclidean_all_10_center_scale_rescale;"
            + " distance: euclidean, where: all, percentage: 10, scale: true, rescale: true",
        "intended_mahalanobis_in_range_10; distance: mahalanobis, percentage: 10"
      })
  void mopDistancesMatch(String band, String settings) {
    Mapped run =
        only(Kuenm2.futures("glm"), FAR).run(folder, "uncertainty: {mop: {" + settings + "}}");
    assertClose(
        Kuenm2.expected("mop/distances").column(band), run.map(FAR + "/mop-distance.tif"), band);
  }

  private static void assertStatistic(
      double[] expected,
      Mapped run,
      Mapped.Inputs inputs,
      String scenario,
      String what,
      String band) {
    String[] parts = what.replace("General/", "").replace("stdev", "sd").split("/", -1);
    String statistic = parts[parts.length - 1];
    double[] actual;
    if (parts.length == 1) {
      actual =
          run.map(
              scenario
                  + "/suitability"
                  + (statistic.equals("median") ? "" : "-" + statistic)
                  + ".tif");
    } else {
      String kind = statistic.startsWith("Replicate") ? "/replicates/" : "/models/";
      actual =
          run.bands(scenario + kind + parts[0] + ".tif")
              .column(statistic.replace("Replicate_", "replicate-"));
    }
    // kuenm2's rasters divide the sum of squares by the count, not the count minus one.
    double fits = parts.length == 1 ? 4.0 * inputs.models().size() : 4;
    double factor = statistic.equals("sd") ? Math.sqrt(fits / (fits - 1)) : 1;
    assertClose(Arrays.stream(expected).map(value -> value * factor).toArray(), actual, band);
  }

  private static double[] classes(Mapped run, String[] band) {
    return switch (band[0]) {
      case "binary" ->
          Arrays.stream(run.map(band[1] + "/presence.tif"))
              .map(value -> band[1].equals("present") ? 2 * value : value)
              .toArray();
      case "change" -> run.map(band[1] + "/change.tif");
      case "summary" -> run.map(band[1] + "/agreement.tif");
      default ->
          run.bands(band[1] + "/counts.tif")
              .column(band[2].toLowerCase(Locale.ROOT).replace(' ', '_'));
    };
  }

  /** Within 1e-6 for a map in 32 bits; relative where values are above 1. */
  private static void assertClose(double[] expected, double[] actual, String band) {
    for (int cell = 0; cell < expected.length; cell++) {
      double size = Math.abs(expected[cell]);
      double margin = 1e-6 * (size > 1 || (size > 1e-30 && band.startsWith("raw")) ? size : 1);
      assertEquals(expected[cell], actual[cell], margin, band);
    }
  }

  private static Mapped.Inputs only(Mapped.Inputs inputs, String scenario) {
    Map<Scenario, LayerStack> layers = new LinkedHashMap<>(inputs.layers());
    layers.keySet().removeIf(s -> !s.equals(Scenario.PRESENT) && !s.name().equals(scenario));
    return new Mapped.Inputs(inputs.models(), inputs.samples(), layers, inputs.threshold());
  }
}
