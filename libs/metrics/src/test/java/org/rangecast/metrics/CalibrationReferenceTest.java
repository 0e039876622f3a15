package org.rangecast.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rangecast.metrics.ReferenceCase.assertMatches;
import static org.rangecast.metrics.ReferenceCase.expected;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

class CalibrationReferenceTest {
  private static final Map<String, Binning> BINNINGS =
      Map.of(
          "round.prob", new Binning.Rounded(0.1),
          "prob.bins", new Binning.Intervals(0.1),
          "n.bins", new Binning.EqualWidths(10),
          "quantiles", new Binning.Quantiles(10),
          "size.bins_corrected", new Binning.OfSize(15),
          "n.bins_fixed_corrected", new Binning.EqualCounts(10));

  private static final Map<String, Boyce.Settings> BOYCE =
      Map.of(
          "default", Boyce.Settings.DEFAULT,
          "width_0.2", new Boyce.Settings(0.2, 0, false, Correlation.SPEARMAN),
          "no_repeats", new Boyce.Settings(0, 0, true, Correlation.SPEARMAN),
          "pearson", new Boyce.Settings(0, 0, false, Correlation.PEARSON),
          "classes_10", new Boyce.Settings(0, 10, false, Correlation.SPEARMAN));

  @Test
  void areasUnderCurvesMatchModEva() {
    assertScalar("scalars", "prevalence", c -> c.evaluation().prevalence());
    assertScalar("scalars", "AUC", c -> c.evaluation().auc());
    assertScalar("scalars", "Gini", c -> c.evaluation().gini());
    assertScalar("scalars", "AUC_trapezoid", c -> c.grid(0.01).rocArea());
    assertScalar("scalars", "AUCPR_auto", c -> c.evaluation().aucPr());
    assertScalar("scalars", "AUCPR", c -> c.grid(0.01).precisionRecallArea());
    assertScalar("scalars", "AUCPR_fine", c -> c.grid(0.001).precisionRecallArea());
    assertScalar("scalars", "meanPrecision", c -> c.grid(0.01).meanPrecision());
  }

  @Test
  void explainedVariationMatchesTheDefinitions() {
    assertScalar("scalars", "Dsquared", c -> c.evaluation().d2());
    assertScalar("scalars", "Tjur", c -> c.evaluation().tjur());
    assertScalar("scalars", "sqPearson", c -> c.evaluation().squaredPearson());
    assertScalar("corrected", "CoxSnell", c -> c.evaluation().coxSnell());
    assertScalar("corrected", "Nagelkerke", c -> c.evaluation().nagelkerke());
    assertScalar("corrected", "McFadden", c -> c.evaluation().mcfadden());
    Csv models = Reference.csv("data/rotifers/models.csv");
    for (Csv.Row row : expected("scalars").where("measure", "Dsquared_adjusted").rows()) {
      String species = row.text("case").replaceFirst("_.*", "");
      int parameters = models.where("species", species).rows().get(0).integer("n_parameters");
      assertMatches(
          Likelihood.of(ReferenceCase.of(row).predictions()).adjustedD2(parameters), row, "value");
    }
  }

  @Test
  void millersRegressionMatchesModEva() {
    assertScalar("scalars", "Miller_intercept", c -> c.evaluation().millerIntercept());
    assertScalar("scalars", "Miller_slope", c -> c.evaluation().millerSlope());
    assertScalar("scalars", "Miller_slopeDiff", c -> c.evaluation().millerSlopeDifference());
  }

  @Test
  void hosmerLemeshowMatchesModEvaWithEveryBinning() {
    BINNINGS.forEach(
        (setting, binning) -> {
          for (Csv.Row row : expected("hosmer_lemeshow").where("setting", setting).rows()) {
            HosmerLemeshow fit = fit(row, binning);
            assertMatches(fit.chiSquared(), row, "chi.sq");
            assertMatches(fit.degreesOfFreedom(), row, "DF");
            assertMatches(fit.probability(), row, "p.value");
            assertMatches(fit.rmse(), row, "RMSE");
          }
          List<Csv.Row> rows = expected("hosmer_lemeshow_bins").where("setting", setting).rows();
          List<HosmerLemeshow.Bin> bins = fit(rows.get(0), binning).bins();
          assertThat(bins).hasSameSizeAs(rows);
          for (int i = 0; i < rows.size(); i++) {
            assertMatches(bins.get(i).rows(), rows.get(i), "NBin");
            assertMatches(bins.get(i).medianPrediction(), rows.get(i), "BinCenter");
            assertMatches(bins.get(i).meanPrediction(), rows.get(i), "BinPred");
            assertMatches(bins.get(i).observed(), rows.get(i), "BinObs");
            assertMatches(bins.get(i).observedLower(), rows.get(i), "BinObsCIlower");
            assertMatches(bins.get(i).observedUpper(), rows.get(i), "BinObsCIupper");
          }
        });
  }

  @Test
  void boyceMatchesTheDefinitionWithEverySetting() {
    BOYCE.forEach(
        (name, settings) ->
            assertScalar(
                "corrected", "Boyce_" + name, c -> Boyce.of(c.predictions(), settings).index()));
  }

  @Test
  void boyceWindowsMatchModEva() {
    List<Csv.Row> rows = expected("boyce_windows").where("setting", "default").rows();
    List<Boyce.Window> windows = ReferenceCase.of(rows.get(0)).evaluation().curves().boyce();
    assertThat(windows).hasSameSizeAs(rows);
    for (int i = 0; i < rows.size(); i++) {
      assertMatches(windows.get(i).rows(), rows.get(i), "bin.N");
      assertMatches(windows.get(i).from(), rows.get(i), "bin.min");
      assertMatches(windows.get(i).to(), rows.get(i), "bin.max");
      assertMatches(windows.get(i).ratio(), rows.get(i), "PE.ratio");
    }
  }

  private static HosmerLemeshow fit(Csv.Row row, Binning binning) {
    ReferenceCase data = ReferenceCase.of(row);
    return HosmerLemeshow.of(data.present(), data.predicted(), binning);
  }

  private static void assertScalar(
      String file, String measure, ToDoubleFunction<ReferenceCase> value) {
    List<Csv.Row> rows = expected(file).where("measure", measure).rows();
    assertThat(rows).isNotEmpty();
    double tolerance = measure.startsWith("Miller") ? 1e-6 : 1e-9;
    rows.forEach(
        row -> assertMatches(value.applyAsDouble(ReferenceCase.of(row)), row, "value", tolerance));
  }
}
