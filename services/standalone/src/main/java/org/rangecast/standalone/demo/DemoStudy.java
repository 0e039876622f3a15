package org.rangecast.standalone.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.rangecast.geo.raster.CellType;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.geo.raster.cog.Cog;
import org.rangecast.geo.raster.cog.MapSpec;

/**
 * The study of {@code rangecast demo}: a synthetic species with a known niche, on a synthetic
 * island, with futures from two made-up climate models. Its files have the same bytes every time.
 */
public final class DemoStudy {
  public static final String SPECIES = "Synthetica montana";

  /** The annual mean temperature at which the species does best, in °C. */
  public static final double BEST_TEMPERATURE = 13;

  /** The yearly rainfall at which it does best, in millimetres. */
  public static final double BEST_RAINFALL = 1450;

  static final long SEED = 3;

  private static final double TEMPERATURE_TOLERANCE = 2;
  private static final double RAINFALL_TOLERANCE = 330;

  private static final String STUDY =
      """
      # Everything here is synthetic: the island, its climates, the species and its records.
      # The species does best at 13 °C and 1450 mm of rain; seasonality and soil do not matter to it.
      # Compare the present's map with true-suitability.tif, or copy this file for a study of your own.
      name: synthetic-demo
      seed: 1
      occurrences:
        - file: synthetic-records.csv
      surveys:
        - file: synthetic-survey.csv
          response: presence
      layers:
        present: synthetic-present.tif
        categorical: [soil]
        static: [soil]
        scenarios:
          - files: synthetic-future_{period}_{gcm}.tif
      cleaning:
        tests: [invalid, zero, fossil, duplicate, no-data, same-cell]
      partition:
        background: 2000
        folds: {method: kfold, k: 4}
      calibration:
        models:
          - maxent: {features: [lq, lqp], multiplier: [0.05, 0.1, 0.25]}
        replicates: {method: kfold, count: 4}
      uncertainty:
        mop: {detail: simple}
      """;

  private record Future(String period, String model, double warming, double rainPerDegree) {}

  private static final List<Future> FUTURES =
      List.of(
          new Future("2041-2060", "mild-wet", 1.2, 0.03),
          new Future("2041-2060", "hot-dry", 1.9, -0.04),
          new Future("2081-2100", "mild-wet", 2.5, 0.03),
          new Future("2081-2100", "hot-dry", 4.0, -0.04));

  private DemoStudy() {}

  /** Writes the study and its inputs into a folder, and returns the study file. */
  public static Path write(Path folder) {
    var island = new Island();
    Island.Climate now = island.present();
    double[] truth = suitability(now);
    try {
      Files.createDirectories(folder);
      writeLayers(
          folder.resolve("synthetic-present.tif"),
          List.of("temperature", "rainfall", "seasonality", "soil"),
          now.temperature(),
          now.rainfall(),
          now.seasonality(),
          island.soil());
      for (Future future : FUTURES) {
        Island.Climate then = island.future(future.model, future.warming, future.rainPerDegree);
        writeLayers(
            folder.resolve("synthetic-future_" + future.period + "_" + future.model + ".tif"),
            List.of("temperature", "rainfall", "seasonality"),
            then.temperature(),
            then.rainfall(),
            then.seasonality());
      }
      writeLayers(folder.resolve("true-suitability.tif"), List.of("suitability"), truth);
      DemoRecords.writeOccurrences(folder.resolve("synthetic-records.csv"), truth);
      DemoRecords.writeSurvey(folder.resolve("synthetic-survey.csv"), truth);
      return Files.writeString(folder.resolve("demo.yaml"), STUDY);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The truth that a model should recover: a value for each cell in row order, NaN at sea. */
  public static double[] trueSuitability() {
    return suitability(new Island().present());
  }

  /** The niche, from 0 to 1: a bell curve in temperature times one in rainfall. */
  public static double suitability(double temperature, double rainfall) {
    double heat = (temperature - BEST_TEMPERATURE) / TEMPERATURE_TOLERANCE;
    double wetness = (rainfall - BEST_RAINFALL) / RAINFALL_TOLERANCE;
    return StrictMath.exp(-(heat * heat + wetness * wetness) / 2);
  }

  private static double[] suitability(Island.Climate climate) {
    double[] values = new double[climate.temperature().length];
    Arrays.setAll(
        values, cell -> suitability(climate.temperature()[cell], climate.rainfall()[cell]));
    return values;
  }

  private static void writeLayers(Path file, List<String> names, double[]... layers)
      throws IOException {
    Files.write(
        file, Cog.bytes(new MapSpec(Island.GRID, names, CellType.FLOAT32, MapStyle.PLAIN), layers));
  }
}
