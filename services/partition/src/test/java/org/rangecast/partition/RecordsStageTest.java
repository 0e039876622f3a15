package org.rangecast.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangecast.geo.distance.Ellipsoid;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.geo.raster.cog.Cog;
import org.rangecast.geo.raster.cog.MapSpec;
import org.rangecast.model.event.StudyInputs;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.layers.LayerSet;
import org.rangecast.model.layers.StoredStack;
import org.rangecast.model.sample.Observations;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.partition.Synthetic.Run;
import org.rangecast.stagetestkit.StageHarness;
import org.rangecast.testkit.Csv;

class RecordsStageTest {
  @TempDir Path folder;

  @Test
  void defaultsGiveTenThousandDistinctCellsWithTheirValuesInFourFolds() {
    Run run = Synthetic.runFine(folder, "{}", Synthetic.records(40));

    Csv background = run.rows("background");
    assertThat(background.header())
        .containsExactly("x", "y", "kind", "fold", "heat", "rain", "soil");
    assertThat(
            background.rows().stream().map(row -> row.text("x") + " " + row.text("y")).distinct())
        .hasSize(10_000);
    assertThat(background.numbers("heat")).isEqualTo(background.numbers("x"));
    assertThat(Arrays.stream(background.numbers("y")).min().orElseThrow()).isGreaterThan(1);
    assertThat(run.rows("presence").where("fold", "4").rows()).hasSize(10);
    assertThat(
            Arrays.stream(run.csv("histograms.csv").where("variable", "heat").numbers("area"))
                .sum())
        .isEqualTo(300 * 90);
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void aSecondRunIsReusedAndAnotherSeedDrawsOtherCells() {
    Run first = Synthetic.run(folder, "{background: 50}", Synthetic.records(9));
    Run again = Synthetic.run(folder, "{background: 50}", Synthetic.records(9));
    Run other = Synthetic.run(folder, "{background: 50}\nseed: 2", Synthetic.records(9));

    assertThat(again.outcome().reused()).isTrue();
    assertThat(again.outcome().files()).isEqualTo(first.outcome().files());
    assertThat(other.samples().x()).isNotEqualTo(first.samples().x());
  }

  @Test
  void twoPresencesGetTwoFoldsAndAWarning() {
    Run run = Synthetic.run(folder, "{background: 50}", Synthetic.records(2));

    assertThat(run.samples().splits()).hasSize(2);
    assertThat(run.warnings()).contains("only 2 presences");
  }

  @Test
  void recordsWithoutValuesAreCountedByCause() {
    var records =
        Synthetic.records(new double[] {20, 21, 22, 50, 51}, new double[] {5, 5, 0.5, 5, 5});

    assertThat(Synthetic.run(folder, "{background: 50}", records).warnings())
        .contains("Left out 3 of 5 records: 2 outside the layers, and 1 without a value of rain.");
  }

  @Test
  void swappedAxesAreRecognised() {
    Observations right = Synthetic.records(9);

    assertThatThrownBy(() -> Synthetic.run(folder, "{}", Synthetic.records(right.y(), right.x())))
        .isInstanceOf(InputFault.class)
        .hasMessageContaining("9 outside the layers")
        .hasMessageContaining("swap the two columns");
  }

  @Test
  void recordsFarFromTheLayersSuggestTheCoordinateSystem() {
    var records = Synthetic.records(new double[] {-70, -71}, new double[] {-30, -31});

    assertThatThrownBy(() -> Synthetic.run(folder, "{}", records)).hasMessageContaining("CRS");
  }

  @ParameterizedTest
  @CsvSource({
    "-180, -179, buffer: 300km",
    "0, -179, buffer: 300km",
    "-180, 181, 'hull: true, buffer: 300km'"
  })
  void recordsOnBothSidesOfTheDateLineGiveOneSmallArea(double west, double east, String area) {
    var world = new Grid(west, 30, 1, 1, 360, 30, Crs.WGS84);
    var records = Synthetic.records(new double[] {179, east, 179.5}, new double[] {15, 15, 16});

    Csv cells =
        Synthetic.run(
                StageHarness.of(folder, "partition: {area: {" + area + "}}"),
                records,
                Synthetic.layers(world))
            .rows("background");

    assertThat(cells.rows().size()).isBetween(40, 70);
    assertThat(cells.rows())
        .allMatch(row -> Ellipsoid.metres(180, 15, row.number("x"), row.number("y")) < 520_000)
        .anyMatch(row -> Math.floorMod((int) row.number("x"), 360) > 181);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kfold, repeats: 2",
        "leave_one_out",
        "subsample",
        "bootstrap",
        "blocks",
        "blocks, size: 200km",
        "bands, by: latitude",
        "environment",
        "clusters, k: 3, least: 25, linkage: ward.D2"
      })
  void everySplitOfEveryMethodTrainsAndTestsOnPresences(String method) {
    Samples samples =
        Synthetic.run(
                folder, "{background: 400, folds: {method: " + method + "}}", Synthetic.records(80))
            .samples();

    assertThat(samples.splits())
        .hasSizeGreaterThan(1)
        .allSatisfy(
            split -> {
              assertThat(split.trainingRows()).containsAnyOf(samples.rowsOf(SampleKind.PRESENCE));
              assertThat(split.testRows()).containsAnyOf(samples.rowsOf(SampleKind.PRESENCE));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{folds: {k: 20}} | line 1 (partition.folds): 12 presences are too few for 20 folds",
        "{folds: {method: blocks}} | No layout gives every fold 10 of the 12 presences",
        "{folds: {method: clusters, least: 4}} | Use fewer folds or lower least",
        "{folds: {linkage: single}} | The method kfold takes no linkage",
        "{thin: {bins: 4}} | The method distance takes no bins",
        "{thin: {distance: 5000km}} | Thinning leaves one of the 12",
        "{area: {}} | An area is one of these",
        "{background: {count: 5, per_presence: 2}} | not both",
        "{background: {method: target_group}} | needs records of other species",
        "{absences: {beyond: 9000km}} | No cell of the area can be a pseudo-absence",
        "{collinearity: {keep: snow}} | There is no predictor snow"
      })
  void impossibleSettingsAreRefusedWithTheirCause(String partition, String message) {
    assertThatThrownBy(() -> Synthetic.run(folder, partition, Synthetic.records(12)))
        .isInstanceOf(InputFault.class)
        .hasMessageContaining(message);
  }

  @Test
  void eachSpatialFoldGetsItsShareOfBackgroundAndAbsences() {
    Run run =
        Synthetic.runFine(
            folder,
            "{folds: {method: clusters}, background: {per_presence: 10, within: fold},"
                + " absences: {within: fold, beyond: 50km, kmeans: true}}",
            Synthetic.records(30));

    for (String fold : List.of("1", "2", "3", "4")) {
      int presences = run.rows("presence").where("fold", fold).rows().size();
      assertThat(run.rows("background").where("fold", fold).rows()).hasSize(10 * presences);
      assertThat(run.rows("absence").where("fold", fold).rows()).hasSize(presences);
    }
  }

  @Test
  void aLevelThatOnlyOneFoldHasIsReportedAsExtrapolation() {
    var records = Synthetic.records(new double[] {20, 20.5, 29.5, 30}, new double[] {5, 5, 5, 5});

    Run run = Synthetic.run(folder, "{background: 50, folds: {method: clusters, k: 2}}", records);

    assertThat(run.warnings()).contains("A level of soil").contains("extrapolation");
    assertThat(run.csv("fold-ranges.csv").where("kind", "presence").texts("variables"))
        .containsOnly("heat soil");
  }

  @ParameterizedTest
  @CsvSource({"direct, 0.75", "inverse, 0"})
  void backgroundFollowsACoarserBiasRaster(String effect, double shareInTheEast)
      throws IOException {
    var coarse = new Grid(10, 10, 0.2, 0.2, 150, 50, Crs.WGS84);
    Files.write(
        folder.resolve("bias.tif"),
        Cog.bytes(
            MapSpec.continuous(coarse, "effort", MapStyle.PLAIN),
            Synthetic.cells(coarse, (x, y) -> x < 25 ? 1 : 3)));

    Csv cells =
        Synthetic.runFine(
                folder,
                "{background: {count: 1000, bias: bias.tif, effect: " + effect + "}}",
                Synthetic.records(9))
            .rows("background");

    assertThat(cells.where("soil", "2").rows().size() / 1000.0)
        .isCloseTo(shareInTheEast, within(0.04));
  }

  @Test
  void thickenedBackgroundStaysWithinTheRadius() {
    var records = Synthetic.records(new double[] {20, 20.1}, new double[] {5, 5});

    assertThat(
            Synthetic.runFine(folder, "{background: {count: 99, radius: 100km}}", records)
                .rows("background")
                .rows())
        .hasSize(99)
        .allMatch(row -> Ellipsoid.metres(20.05, 5, row.number("x"), row.number("y")) < 107_000);
  }

  @ParameterizedTest
  @CsvSource({"mask, 100", "polygon, 200"})
  void aMaskKeepsOnlyThePolygonsThatHoldARecord(String key, int cells) throws IOException {
    Files.writeString(
        folder.resolve("regions.geojson"),
        """
        {"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {}, "geometry": {"type": "Polygon",
           "coordinates": [[[20, 5], [21, 5], [21, 6], [20, 6], [20, 5]]]}},
          {"type": "Feature", "properties": {}, "geometry": {"type": "Polygon",
           "coordinates": [[[35, 5], [36, 5], [36, 6], [35, 6], [35, 5]]]}}]}
        """);
    var records = Synthetic.records(new double[] {20.5, 20.7, 12}, new double[] {5.5, 5.5, 5});

    Run run = Synthetic.runFine(folder, "{area: {" + key + ": regions.geojson}}", records);

    assertThat(run.rows("background").rows()).hasSize(cells);
    assertThat(run.warnings()).contains("leaves out 1 of the 3 presences");
  }

  @Test
  void surveysAndTheTargetGroupGetTheLayersValues() {
    var harness = StageHarness.of(folder, "partition: {background: {method: target_group}}");
    var survey = Synthetic.records(new double[] {60, 12.05}, new double[] {5, 5.05});
    Observations others = Synthetic.records(70);
    var group =
        new Observations(
            "group",
            Collections.nCopies(70, SampleKind.BACKGROUND),
            others.x(),
            others.y(),
            Crs.WGS84,
            null,
            null,
            null);
    var inputs =
        new StudyInputs(
            Synthetic.store(harness, Synthetic.layers(Synthetic.GRID)),
            List.of(harness.artifacts().putJson(survey)),
            null,
            harness.artifacts().putJson(group),
            5);

    Run run = Synthetic.run(harness, Synthetic.records(9), inputs);

    Samples scored = run.read(run.outcome().fact().data().surveys().get(0), Samples.class);
    assertThat(scored.predictors().column("heat"))
        .containsExactly(new double[] {12.05}, within(1e-9));
    assertThat(scored.source()).extracting("rows").isEqualTo(new int[] {2});
    assertThat(run.rows("background").numbers("x")).isEqualTo(others.x());
    assertThat(run.read(run.outcome().fact().data().targetGroup(), Samples.class).rows())
        .isEqualTo(70);
  }

  @Test
  void distanceToPresencesBecomesALayerOfEveryScenario() {
    Run run =
        Synthetic.run(
            folder, "{background: 50, spatial: {add: [distance, x]}}", Synthetic.records(9));

    Samples samples = run.samples();
    LayerSet layers = run.read(run.outcome().fact().data().layers(), LayerSet.class);
    var future = StoredStack.open(run.harness().artifacts(), layers.scenarios().get(0).stack());
    assertThat(run.rows("presence").numbers("spatial_distance")).containsOnly(1);
    assertThat(future.summary("spatial_distance").min()).isZero();
    assertThat(future.at(samples.x(), samples.y()).columns())
        .isDeepEqualTo(samples.predictors().columns());
    assertThat(run.outcome().files()).containsKey("spatial-predictors.tif");
    assertThat(run.warnings()).contains("scores are too high");
  }
}
