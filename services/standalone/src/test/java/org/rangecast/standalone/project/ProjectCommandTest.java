package org.rangecast.standalone.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.geo.raster.cog.Cog;
import org.rangecast.geo.raster.cog.MapSpec;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.model.artifact.StoredJson;
import org.rangecast.model.consensus.FinalModels;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.consensus.SelectedModel;
import org.rangecast.model.consensus.Statistic;
import org.rangecast.model.consensus.TrainingRange;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.fitted.MaxentModel;
import org.rangecast.model.fitted.MaxentTerm;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.sample.Variable;
import picocli.CommandLine;

/** A model whose link is bio_1, trained from −2 to 2, on layers that call it bio01. */
class ProjectCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeARunsResults() throws IOException {
    var term = new MaxentTerm(MaxentTerm.Kind.LINEAR, "bio_1", null, null, null, null, 1);
    var fit =
        new MaxentModel(
            List.of("bio_1"),
            new double[] {-2},
            new double[] {2},
            false,
            0,
            0,
            0,
            0,
            List.of(term));
    var variable = Variable.continuous("bio_1");
    var set =
        new ModelSet(
            List.of(variable),
            null,
            List.of(new TrainingRange(variable, -2, 2, new double[0])),
            List.of(new SelectedModel("maxent-1", "maxent", fit, List.of())),
            null);
    var threshold = new FinalModels.Threshold(MapScale.CLOGLOG, Statistic.MEDIAN, 0.5);
    var finals =
        new FinalModels(
            ArtifactRef.of(Sha256.of(""), 0),
            MapScale.CLOGLOG,
            Statistic.MEDIAN,
            List.of(threshold));
    Path calibration =
        Files.createDirectories(folder.resolve("run/fir/calibration/models")).resolve("..");
    Files.write(calibration.resolve("model-set.json"), StoredJson.bytes(set));
    Files.write(calibration.resolve("final-models.json"), StoredJson.bytes(finals));
    Files.write(calibration.resolve("models/maxent-1.json"), StoredJson.bytes(fit));
    Files.write(folder.resolve("alone.json"), StoredJson.bytes(fit));
    Files.writeString(folder.resolve("cut.json"), "{\"format\": \"fitted-model\", ");
    Files.writeString(
        Files.createDirectories(folder.resolve("run/fir/partition")).resolve("samples.csv"),
        "x,y,kind,fold,bio_1\n0.5,0.5,presence,1,2\n1.5,0.5,background,1,-2\n");
    writeLayer("now.tif", "bio01", -1, 0, 3);
    writeLayer("later_2050.tif", "bio01", 1, -1, 2);
    writeLayer("other.tif", "rain", 1, 2, 3);
  }

  @Test
  void aSpeciesFolderIsMappedWithItsOwnThresholdAndTrainingRange() {
    project("@run/fir --layers @now.tif --scenario @later_{period}.tif --extrapolation clamp");

    assertArrayEquals(
        new double[] {cloglog(-1), cloglog(0), cloglog(2)},
        map("projection/present/suitability.tif"),
        1e-7);
    assertArrayEquals(new double[] {1, 2, 3}, map("projection/2050/change.tif"));
    assertArrayEquals(new double[] {0, 1, 3}, map("uncertainty/present/trust.tif"));
  }

  @Test
  void aModelFileInItsRunTakesItsThresholdFromThePresences() {
    project("@run/fir/calibration/models/maxent-1.json --layers @now.tif --scale link");

    assertArrayEquals(new double[] {-1, 0, 3}, map("projection/present/suitability.tif"));
    assertArrayEquals(new double[] {0, 0, 1}, map("projection/present/presence.tif"));
  }

  @Test
  void aModelFileAloneIsMappedByAStudyButWithoutUncertainty() throws IOException {
    Files.writeString(
        folder.resolve("s.yaml"), "layers: {present: now.tif}\nprojection: {threshold: 0.9}\n");

    project("@alone.json --study @s.yaml");

    assertArrayEquals(new double[] {0, 0, 1}, map("projection/present/presence.tif"));
    assertFalse(Files.exists(folder.resolve("out/uncertainty")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "@run --layers @other.tif; no layer bio_1",
        "@run; Give --layers or --study",
        "@missing --layers @now.tif; no such file",
        "@cut.json --layers @now.tif; cut off",
        "@run/fir/partition --layers @now.tif; no final models",
        "@alone.json --layers @now.tif; Give --threshold",
        "@alone.json --layers @now.tif --threshold 0.5 --extrapolation none; needs the training data"
      })
  void aCallThatCannotWorkSaysWhy(String arguments, String words) {
    String message = assertThrows(InputFault.class, () -> project(arguments)).problem().message();
    assertTrue(message.contains(words), message);
  }

  /** An argument that starts with @ is a path in the test's folder. */
  private void project(String arguments) {
    var command = new ProjectCommand();
    var silent = new PrintWriter(Writer.nullWriter());
    new CommandLine(command)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(silent)
        .setErr(silent)
        .parseArgs(
            Stream.of((arguments + " --out @out").split(" "))
                .map(word -> word.startsWith("@") ? folder + "/" + word.substring(1) : word)
                .toArray(String[]::new));
    assertEquals(0, command.call());
  }

  private void writeLayer(String file, String band, double... values) throws IOException {
    var spec = MapSpec.continuous(new Grid(0, 1, 1, 1, 3, 1, Crs.WGS84), band, MapStyle.PLAIN);
    Files.write(folder.resolve(file), Cog.bytes(spec, values));
  }

  private double[] map(String path) {
    try (var raster = RasterFile.open(folder.resolve("out").resolve(path))) {
      return raster.readAll().columns()[0];
    }
  }

  private static double cloglog(double link) {
    return 1 - Math.exp(-Math.exp(link));
  }
}
