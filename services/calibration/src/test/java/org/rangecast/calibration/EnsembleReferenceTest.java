package org.rangecast.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.calibration.scoring.FoldRows;
import org.rangecast.calibration.scoring.Metric;
import org.rangecast.calibration.scoring.OutOfFold;
import org.rangecast.metrics.ThresholdRule;
import org.rangecast.model.consensus.Ensemble;
import org.rangecast.model.sample.Samples;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

/** Tuning, ensembles and ensembles of small models against flexsdm's numbers. */
class EnsembleReferenceTest {
  private static final Map<String, Ensemble.Method> METHODS =
      Map.of(
          "mean", Ensemble.Method.MEAN,
          "median", Ensemble.Method.MEDIAN,
          "meanw", Ensemble.Method.WEIGHTED_MEAN,
          "meansup", Ensemble.Method.MEAN_OF_BEST,
          "meanthr", Ensemble.Method.MEAN_ABOVE_THRESHOLD);

  @TempDir Path folder;

  private static Csv expected(String name) {
    return Reference.csv("expected/models/" + name);
  }

  private static Csv.Row atMaxTss(Csv scores, String model) {
    return scores.where("model", model).where("threshold", "max_sens_spec").rows().get(0);
  }

  private static double[] folds(Csv first, Csv second) {
    return DoubleStream.concat(
            Arrays.stream(first.numbers("fold")), Arrays.stream(second.numbers("fold")))
        .toArray();
  }

  @Test
  void allFiveMethodsCombineStoredPredictionsAsTheReferenceDoes() {
    Csv stored = expected("abies/out_of_fold_continuous.csv");
    Csv performance = expected("abies/performance.csv").where("set", "continuous");
    List<String> names = List.of("dom", "glm", "gam", "gau", "max");
    List<FoldRows> folds = FoldRows.of(Tables.of(stored.rows(), List.of(), stored.numbers("fold")));
    List<OutOfFold> members =
        names.stream()
            .map(stored::numbers)
            .map(values -> folds.stream().map(fold -> FoldRows.pick(values, fold.all())).toList())
            .map(values -> OutOfFold.of(folds, values, false))
            .toList();
    List<Ensemble.Member> weights =
        names.stream()
            .map(name -> atMaxTss(performance, name))
            .map(row -> new Ensemble.Member(row.number("TSS_mean"), row.number("thr_value")))
            .toList();

    METHODS.forEach(
        (name, method) -> {
          OutOfFold combined = OutOfFold.combine(members, new Ensemble(method, weights)::combine);
          assertThat(combined.pooled(stored.rows().size()))
              .containsExactly(
                  expected("abies/ensemble_out_of_fold.csv").numbers(name), within(1e-9));
          Csv.Row want = atMaxTss(expected("abies/ensemble_performance.csv"), name);
          for (Metric metric : List.of(Metric.AUC, Metric.TSS, Metric.CRPS)) {
            var found = combined.metric(metric, ThresholdRule.MAX_SENS_SPEC, 0.9);
            assertThat(found.mean()).isCloseTo(want.number(metric + "_mean"), within(1e-9));
            assertThat(found.sd()).isCloseTo(want.number(metric + "_sd"), within(1e-9));
          }
        });
  }

  @Test
  void theRedFirIsTunedAndCombinedAsInTheReference() {
    Csv rows = expected("redfir/input_presence_absence.csv");
    Csv background = expected("redfir/input_background.csv");
    Samples table =
        Tables.of(
            rows.rows(), background.rows(), folds(rows, background), "aet", "cwd", "tmx", "tmn");
    String study =
        """
        models: [{maxent: {features: [l, lq, lqhpt], multiplier: [0.1, 0.6, 1.1, 1.6, 2.1, 2.6],
          add_presences: new, clamp: true}}, gaussian_process, logistic],
         select: {best: tss}, ensemble: {method: weighted_mean, by: tss}, threshold: max_sens_spec""";

    Run run = Run.of(folder, study, table);

    Csv.Row maxent = run.selected().where("algorithm", "maxent").rows().get(0);
    assertThat(maxent.text("settings")).startsWith("features=lq multiplier=0.6");
    Csv exact = expected("redfir/exact_performance.csv");
    Map.of(maxent.text("id"), "max", "final", "meanw")
        .forEach(
            (ours, theirs) -> {
              Csv.Row got = run.compared(ours);
              Csv.Row want = atMaxTss(exact, theirs);
              assertThat(got.number("auc")).isCloseTo(want.number("AUC_mean"), within(0.002));
              assertThat(got.number("tss")).isCloseTo(want.number("TSS_mean"), within(0.01));
              assertThat(got.number("threshold")).isCloseTo(want.number("thr_value"), within(1e-3));
            });
    assertThat(run.finalModels().threshold()).isEqualTo(run.compared("final").number("threshold"));
  }

  @Test
  void smallModelsAreWeighedAsInTheReference() {
    Csv chosen = expected("esm/input_rows.csv");
    List<Csv.Row> all = Reference.csv("data/abies/abies.csv").rows();
    List<Csv.Row> rows =
        chosen.rows().stream().map(row -> all.get(row.integer("row") - 1)).toList();
    String[] names = {"aet", "cwd", "tmin", "ppt_djf", "ppt_jja", "pH", "awc", "depth"};
    Samples table = Tables.of(rows, List.of(), chosen.numbers("fold"), names);

    Run run = Run.of(folder, "models: [{logistic: {degree: 1, variables: pairs}}]", table);

    for (Csv.Row pair : expected("esm/pairs.csv").where("model", "glm").rows()) {
      String variables = pair.text("first") + " " + pair.text("second");
      Csv.Row got = run.csv("candidates.csv").where("variables", variables).rows().get(0);
      assertThat(got.number("auc")).as(variables).isCloseTo(pair.number("AUC_mean"), within(0.05));
      assertThat(got.text("selected"))
          .as(variables)
          .isEqualTo(String.valueOf(pair.number("weight") > 0));
    }
    Csv want = expected("esm/predictions.csv").where("model", "glm");
    Csv got = run.csv("predictions.csv");
    assertThat(got.numbers("out_of_fold"))
        .containsExactly(want.numbers("out_of_fold"), within(0.02));
    assertThat(got.numbers("suitability")).containsExactly(want.numbers("full"), within(0.02));
  }

  @Test
  void domainsThresholdIsChosenOutOfFold() {
    Csv rows = Reference.csv("data/abies/abies.csv");
    double[] folds = expected("abies/input_folds_abies.csv").numbers("fold");
    Samples table =
        Tables.of(rows.rows(), List.of(), folds, "aet", "ppt_jja", "pH", "awc", "depth");
    Csv stored = expected("abies/out_of_fold_continuous.csv");
    double[] presences = stored.where("pr_ab", "1").numbers("dom");

    Run run = Run.of(folder, "models: [domain], threshold: lpt", table);

    assertThat(run.finalModels().threshold())
        .isCloseTo(Arrays.stream(presences).min().orElseThrow(), within(1e-9));
  }
}
