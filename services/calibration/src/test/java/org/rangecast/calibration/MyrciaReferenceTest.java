package org.rangecast.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rangecast.calibration.benchmarks.GridBenchmark;
import org.rangecast.model.sample.Samples;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

/** The stage against kuenm2's numbers for Myrcia hatschbachii. */
class MyrciaReferenceTest {
  /** Shared, so that each grid is fitted once. */
  @TempDir static Path folder;

  enum Family {
    MAXENT(
        "maxnet_exact",
        "maxent: {features: [l, q, lq, lqp], multiplier: [0.1, 1, 2], variables: subsets}",
        "{maxent: {features: lq, multiplier: 0.1, variables: [bio_1, bio_7, bio_15]}},"
            + " {maxent: {features: lq, multiplier: 0.1, variables: [bio_1, bio_7, bio_12, bio_15]}}",
        Map.of("Model_192", "maxent-1", "Model_219", "maxent-2"),
        1e-5),
    GLM(
        "glm",
        "glm: {features: [l, q, lq, lqp], variables: subsets}",
        "{glm: {features: lqp, variables: [bio_1, bio_7, bio_15]}}",
        Map.of("Model_86", "glm-1"),
        1e-4);

    final String expected;
    final String grid;
    final String finalModels;
    final ImmutableMap<String, String> ids;
    final double tolerance;

    Family(
        String name, String grid, String finalModels, Map<String, String> ids, double tolerance) {
      this.expected = "expected/calibration/" + name + "/";
      this.grid = "models: [{" + grid + "}], ";
      this.finalModels =
          "models: [" + finalModels + "], select: {all: true}, replicates: {method: folds}, ";
      this.ids = ImmutableMap.copyOf(ids);
      this.tolerance = tolerance;
    }

    Csv csv(String name) {
      return Reference.csv(expected + name);
    }

    Samples table() {
      Samples all = GridBenchmark.myrcia(Reference.path("data/myrcia/calibration.csv"));
      List<String> names = all.predictors().names();
      return this == MAXENT ? all : Tables.with(all, all.predictors().select(names.subList(0, 4)));
    }

    String key(Csv.Row row, String features) {
      String multiplier = this == MAXENT ? row.text("multiplier") : "";
      return row.text("variables") + "/" + row.text(features) + "/" + multiplier;
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyCandidateHasTheReferenceScores(Family family) {
    Csv table =
        Run.of(folder, family.grid + "select: {error_levels: [5, 10]}", family.table())
            .csv("candidates.csv");
    Map<String, Csv.Row> found =
        table.rows().stream().collect(Collectors.toMap(r -> family.key(r, "features"), r -> r));
    List<Csv.Row> expected = family.csv("candidates.csv").rows();
    assertThat(found).hasSameSizeAs(expected);
    for (Csv.Row want : expected) {
      String key = family.key(want, "classes");
      Csv.Row got = found.get(key);
      assertThat(got.text("parameters")).as(key).isEqualTo(want.text("parameters"));
      assertThat(got.text("concave")).as(key).isEqualTo(want.text("concave"));
      double aicc = want.number(family == Family.MAXENT ? "aicc" : "aic");
      assertThat(got.number("aicc"))
          .as(key)
          .isCloseTo(aicc, within(family == Family.MAXENT ? 1e-3 : 1e-4));
      for (String level : List.of("_5", "_10")) {
        assertThat(got.number("omission" + level))
            .as(key)
            .isEqualTo(want.number("held_omission" + level + "_mean"));
        assertThat(got.number("omission" + level + "_sd"))
            .as(key)
            .isEqualTo(want.number("held_omission" + level + "_sd"));
        assertThat(got.number("proc_ratio" + level))
            .as(key)
            .isCloseTo(want.number("held_ratio" + level + "_mean"), within(5e-3));
        assertThat(got.number("proc_p" + level))
            .as(key)
            .isCloseTo(want.number("held_p" + level + "_mean"), within(5e-3));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void everySelectionRuleSelectsTheReferenceCandidates(Family family) {
    Csv candidates = family.csv("candidates.csv");
    Samples table = family.table();
    int checked = 0;
    for (JsonNode rule : Reference.json(family.expected + "selection.json").get("rules")) {
      if (rule.get("scoring").asText().equals("held")) {
        String select =
            "importance: {method: none}, select: {omission: %s, delta_aicc: %s, remove_concave: %s}"
                .formatted(rule.get("omission"), rule.get("delta"), rule.get("remove_concave"));
        Run run = Run.of(folder, family.grid + select, table);
        JsonNode ids = rule.get("selected");
        List<String> expected =
            (ids.isArray() ? ids.valueStream().toList() : List.of(ids))
                .stream()
                    .map(
                        id ->
                            family.key(
                                candidates.where("id", id.asText()).rows().get(0), "classes"))
                    .toList();
        assertThat(run.selected().rows().stream().map(row -> family.key(row, "features")))
            .as(select)
            .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(run.json("summary.json").get("fallback")).isEqualTo(rule.get("tolerance_used"));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(3);
  }

  @ParameterizedTest
  @EnumSource
  void consensusAndThresholdsAreThoseOfTheReference(Family family) {
    JsonNode thresholds = Reference.json(family.expected + "final_models.json").get("thresholds");
    for (String statistic : List.of("median", "mean")) {
      Run run = Run.of(folder, family.finalModels + "consensus: " + statistic, family.table());
      assertThat(run.csv("predictions.csv").where("kind", "presence").numbers("suitability"))
          .containsExactly(
              family.csv("final_at_presences.csv").numbers("General_consensus." + statistic),
              within(family.tolerance));
      assertThat(run.finalModels().threshold())
          .isCloseTo(
              thresholds.get("consensus").get(statistic).asDouble(), within(family.tolerance));
      Csv own = run.csv("thresholds.csv").where("statistic", statistic);
      family.ids.forEach(
          (name, id) ->
              assertThat(own.where("model", id).numbers("threshold")[0])
                  .isCloseTo(
                      thresholds.get(name).get(statistic).asDouble(), within(family.tolerance)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void importanceIsThatOfTheReference(Family family) {
    Csv found =
        Run.of(folder, family.finalModels + "importance: {terms: true}", family.table())
            .csv("importance.csv");
    for (Csv.Row want : family.csv("importance.csv").rows()) {
      // There a term with a zero coefficient stood in for the variable that was taken out.
      if (want.text("model").equals("Model_219") && want.text("by").equals("variable")) {
        continue;
      }
      String name =
          switch (want.text("kind")) {
            case "quadratic" -> want.text("var") + "^2";
            case "product" -> want.text("var") + ":" + want.text("var2");
            default -> want.text("var");
          };
      Csv got =
          found.where("model", family.ids.get(want.text("model"))).where("by", want.text("by"));
      assertThat(got.where("name", name).numbers("contribution"))
          .as(name)
          .containsExactly(new double[] {want.number("contribution")}, within(1e-4));
    }
  }

  @ParameterizedTest
  @EnumSource
  void responseCurvesAreThoseOfTheReference(Family family) {
    Map.of("pr_bg", "samples", "pr", "presences")
        .forEach(
            (theirs, ours) -> {
              Csv found =
                  Run.of(
                          folder,
                          family.finalModels + "responses: {from: " + ours + "}",
                          family.table())
                      .csv("response-fits.csv")
                      .where("fit", "full");
              family.ids.forEach(
                  (name, id) -> {
                    Csv curves =
                        family
                            .csv("response_curves.csv")
                            .where("model", name)
                            .where("averages_from", theirs);
                    assertThat(curves.rows()).isNotEmpty();
                    for (String variable : curves.texts("var").stream().distinct().toList()) {
                      Csv want = curves.where("var", variable);
                      Csv got = found.where("model", id).where("variable", variable);
                      assertThat(got.numbers("value"))
                          .containsExactly(want.numbers("value"), within(1e-9));
                      assertThat(got.numbers("suitability"))
                          .containsExactly(want.numbers("cloglog"), within(family.tolerance));
                    }
                  });
            });
  }
}
