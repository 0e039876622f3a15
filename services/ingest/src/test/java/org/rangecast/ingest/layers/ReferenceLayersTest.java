package org.rangecast.ingest.layers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.layers.StoredStack;
import org.rangecast.model.layers.Time;
import org.rangecast.stagetestkit.StageHarness;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

class ReferenceLayersTest {
  @TempDir Path folder;

  @Test
  void myrciaHasEightFuturesAndTheValuesOfItsCalibrationTable() {
    var ingested =
        Ingested.of(
            StageHarness.of(folder, Reference.study("myrcia.yaml")), UnaryOperator.identity());
    assertEquals(8, ingested.scenarios().size());
    assertEquals(
        List.of(
            "present",
            "2041-2060_ssp126",
            "2041-2060_ssp585",
            "2081-2100_ssp126",
            "2081-2100_ssp585"),
        List.copyOf(ingested.set().groups().keySet()));
    assertArrayEquals(
        ingested.values("present").column("SoilType"),
        ingested.values("2041-2060_ssp126_MIROC6").column("SoilType"));
    Csv table = Reference.csv("data/myrcia/calibration.csv");
    var values =
        StoredStack.open(ingested.harness().artifacts(), ingested.set().present())
            .at(table.numbers("x"), table.numbers("y"));
    for (String name : List.of("bio_1", "bio_7", "bio_12", "bio_15", "SoilType")) {
      assertArrayEquals(table.numbers(name), values.column(name), 1e-10);
    }
    assertFalse(ingested.warnings().contains("units"), ingested.warnings());
  }

  @Test
  void glacialClimatesAreResampledAsTheReferenceDoes() {
    String yaml =
        "layers: {present: '%1$s/Current_CHELSA.tif', scenarios: [{files: '%1$s/CHELSA_LGM_{gcm}.tif'}]}"
            .formatted(Reference.path("data/myrcia"));
    var ingested = Ingested.of(folder, yaml);
    assertEquals(7, ingested.set().groups().get("LGM").size());
    assertEquals(Time.PAST, ingested.scenario("LGM_CCSM4").scenario().time());
    try (var file = RasterFile.open(Reference.path("expected/projection/past/lgm_resampled.tif"))) {
      double[][] expected = file.readAll().columns();
      for (Csv.Row band :
          Reference.csv("expected/projection/past/lgm_resampled.bands.csv").rows()) {
        String[] name = band.text("name").split("/", -1);
        double[] ours = ingested.values("LGM_" + name[0]).column(name[1]);
        double[] theirs = expected[band.integer("band") - 1];
        for (int cell = 0; cell < theirs.length; cell++) {
          assertEquals(
              theirs[cell],
              ours[cell],
              Double.isNaN(theirs[cell]) ? 0 : 1e-6 * Math.abs(theirs[cell]));
        }
      }
    }
  }
}
