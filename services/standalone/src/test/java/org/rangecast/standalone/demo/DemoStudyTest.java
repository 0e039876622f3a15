package org.rangecast.standalone.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.calibration.CalibrationStage;
import org.rangecast.cleaning.CleaningStage;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.ingest.IngestStage;
import org.rangecast.model.event.OccurrencesIngested;
import org.rangecast.model.event.StudySubmitted;
import org.rangecast.partition.PartitionStage;
import org.rangecast.projection.ProjectionStage;
import org.rangecast.stagetestkit.StageHarness;

class DemoStudyTest {
  @TempDir Path folder;

  @Test
  void theKnownNicheIsRecoveredTodayAndInAWarmerClimate() {
    var harness = StageHarness.of(folder, DemoStudy.write(folder));
    var ingested =
        (OccurrencesIngested)
            harness.run(new IngestStage(), new StudySubmitted()).announced().get(0).fact();
    var cleaned = harness.run(new CleaningStage(), ingested);
    var kept = harness.csv(cleaned, "records.csv").where("kept", "true");
    assertEquals(DemoRecords.SOUND_RECORDS, kept.rows().size());
    assertEquals(kept, kept.where("occurrenceRemarks", "synthetic"));

    var samples = harness.run(new PartitionStage(), cleaned.fact());
    var models = harness.run(new CalibrationStage(), samples.fact());
    var maps = harness.run(new ProjectionStage(), models.fact());

    double[] today = bands(harness.file(maps, "present/suitability.tif"))[0];
    assertAbove(0.9, correlation(DemoStudy.trueSuitability(), today));
    Island.Climate climate = new Island().present();
    assertEquals(DemoStudy.BEST_TEMPERATURE, meanWhereBest(climate.temperature(), today), 0.5);
    assertEquals(DemoStudy.BEST_RAINFALL, meanWhereBest(climate.rainfall(), today), 100);

    double[][] future = bands(folder.resolve("synthetic-future_2081-2100_hot-dry.tif"));
    double[] truth = new double[today.length];
    Arrays.setAll(truth, cell -> DemoStudy.suitability(future[0][cell], future[1][cell]));
    assertAbove(
        0.9, correlation(truth, bands(harness.file(maps, "2081-2100_hot-dry/suitability.tif"))[0]));
  }

  @Test
  void itsFilesAreTheSameEachTime() throws IOException {
    DemoStudy.write(folder.resolve("first"));
    DemoStudy.write(folder.resolve("second"));
    try (Stream<Path> files = Files.list(folder.resolve("first"))) {
      for (Path file : files.toList()) {
        assertEquals(
            -1, Files.mismatch(file, folder.resolve("second").resolve(file.getFileName())));
      }
    }
  }

  private static void assertAbove(double least, double value) {
    assertTrue(value > least, value + " is not above " + least);
  }

  /** The mean of a layer over the 5% of the land that the map calls most suitable. */
  private static double meanWhereBest(double[] layer, double[] map) {
    double[] sorted = Arrays.stream(map).filter(Double::isFinite).sorted().toArray();
    double limit = sorted[sorted.length * 95 / 100];
    return IntStream.range(0, map.length)
        .filter(cell -> map[cell] >= limit)
        .mapToDouble(cell -> layer[cell])
        .average()
        .orElseThrow();
  }

  /** Pearson's correlation over the land. */
  private static double correlation(double[] first, double[] second) {
    double[] a = centred(first);
    double[] b = centred(second);
    assertEquals(a.length, b.length);
    return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
  }

  private static double[] centred(double[] map) {
    double[] land = Arrays.stream(map).filter(Double::isFinite).toArray();
    double mean = Arrays.stream(land).average().orElseThrow();
    return Arrays.stream(land).map(value -> value - mean).toArray();
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  private static double[][] bands(Path raster) {
    try (var file = RasterFile.open(raster)) {
      return file.readAll().columns();
    }
  }
}
