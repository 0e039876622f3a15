package org.rangecast.ingest.layers;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.layers.Windows;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.LocalStudy;

class LayerIngestTest {
  private static final Grid GRID = new Grid(10, 2, 1, 1, 2, 2, Crs.WGS84);
  private static final double[] HEAT = {10, 12, 14, 16};
  private static final double[] RAIN = {800, 900, 1000, 1100};
  private static final double[] SOIL = {1, 2, 2, 3};
  private static final String PRESENT =
      "layers:\n  present: now.tif\n  categorical: soil\n  static: soil\n";

  @TempDir Path folder;

  @BeforeEach
  void writePresent() throws IOException {
    write("now.tif", "bio_1,bio_12,soil", HEAT, RAIN, SOIL);
  }

  @Test
  void layersAreMatchedByNameWhateverTheirOrderSpellingOrCompany() throws IOException {
    write("f_2050_A.tif", "BIO12,extra,bio01", plus(RAIN, 5), SOIL, plus(HEAT, 2));
    var ingested = Ingested.of(folder, PRESENT + "  scenarios: {files: 'f_{period}_{gcm}.tif'}");
    Predictors future = ingested.values("2050_A");
    assertEquals(
        List.of(
            Variable.continuous("bio_1"), Variable.continuous("bio_12"), Variable.category("soil")),
        future.variables());
    assertArrayEquals(new double[][] {plus(HEAT, 2), plus(RAIN, 5), SOIL}, future.columns());
    assertEquals("", ingested.warnings());
    var table =
        ingested.harness().csv(ingested.outcome(), "layers.csv").where("scenario", "2050_A");
    assertEquals(List.of("3", "1", "3"), table.texts("band"));
    assertEquals(List.of("false", "false", "true"), table.texts("static"));
    assertEquals(15, table.rows().get(0).number("mean"));
  }

  @Test
  void foldersOfSingleLayersAsWorldClimAndChelsaNameThem() throws IOException {
    write("wc/wc2.1_10m_bio_12.tif", "", RAIN);
    write("wc/wc2.1_10m_bio_2.tif", "Band 1", HEAT);
    Files.writeString(folder.resolve("wc/readme.txt"), "not a layer");
    for (String model : List.of("gfdl-esm4", "mri-esm2-0")) {
      write(
          "chelsa/CHELSA_bio2_2041-2070_" + model + "_ssp585_V.2.1.tif",
          "",
          plus(HEAT, model.length()));
      write("chelsa/CHELSA_bio12_2041-2070_" + model + "_ssp585_V.2.1.tif", "", RAIN);
    }
    var ingested = Ingested.of(folder, "layers: {present: wc, scenarios: {files: chelsa}}");
    assertEquals(
        List.of("2041-2070_ssp585_gfdl-esm4", "2041-2070_ssp585_mri-esm2-0"), ingested.scenarios());
    Predictors future = ingested.values("2041-2070_ssp585_mri-esm2-0");
    assertEquals(List.of("bio_2", "bio_12"), future.names());
    assertArrayEquals(plus(HEAT, 10), future.column("bio_2"));
  }

  @Test
  void aLayerPlaceholderRenamingAndAChoiceOfVariablesCombine() throws IOException {
    write("past/LGM/temp_x.tif", "same", plus(HEAT, -5));
    write("past/LGM/bio12_x.tif", "same", RAIN);
    var ingested =
        Ingested.of(
            folder,
            """
            layers:
              present: now.tif
              variables: [bio12, bio_1]
              rename: {temp: bio_1}
              scenarios: {files: 'past/{period}/{layer}_x.tif'}
            """);
    assertEquals(List.of("bio12", "bio_1"), ingested.values("LGM").names());
    assertArrayEquals(new double[][] {RAIN, plus(HEAT, -5)}, ingested.values("LGM").columns());
  }

  @Test
  void layersTakeTheSpellingAndTheCategoriesOfAPreparedTable() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "pr,bio1,bio12,Soil\n1,10,800,1\n");
    var ingested =
        Ingested.of(
            folder, "samples: {file: t.csv, categorical: Soil}\nlayers: {present: now.tif}");
    assertEquals(
        List.of(
            Variable.continuous("bio1"), Variable.continuous("bio12"), Variable.category("Soil")),
        ingested.set().variables());
  }

  @Test
  void anotherGridIsAlignedAndSaidSo() throws IOException {
    Grid oblong = new Grid(10, 2, 0.5, 2, 4, 1, Crs.WGS84);
    Ingested.write(folder.resolve("future.tif"), oblong, "bio_1,bio_12", HEAT, RAIN);
    var ingested = Ingested.of(folder, PRESENT + "  scenarios: {files: future.tif}");
    assertArrayEquals(new double[] {11, 15, 11, 15}, ingested.values("future").column("bio_1"));
    assertTrue(
        ingested
            .warnings()
            .contains("future.tif (4 × 1 cells of 0.5 × 2 in EPSG:4326) were aligned"),
        ingested.warnings());
  }

  @Test
  void aMaskCropsEveryScenario() throws IOException {
    write("future.tif", "bio_1,bio_12", plus(HEAT, 1), RAIN);
    Files.writeString(
        folder.resolve("m.geojson"),
        "{\"type\":\"Polygon\",\"coordinates\":[[[10.1,0.1],[11.7,0.1],[10.1,1.7],[10.1,0.1]]]}");
    String yaml = PRESENT + "  mask: m.geojson\n  scenarios: {files: future.tif}";
    var ingested = Ingested.of(folder, yaml);
    assertArrayEquals(new double[] {11, NaN, 15, 17}, ingested.values("future").column("bio_1"));
    assertArrayEquals(new double[] {1, NaN, 2, 3}, ingested.values("future").column("soil"));
    LocalStudy local = ingested.harness().local();
    assertArrayEquals(
        ingested.values("present").columns(),
        LayerIngest.withPresent(
            local.study(), local, stack -> stack.read(Windows.whole(stack.grid())).columns()));
  }

  @ParameterizedTest
  @CsvSource({"10, 0, 'scale: {bio_1: 0.1}'", "1, 273.15, 'offset: {bio_1: -273.15}'"})
  void otherUnitsInOneScenarioGetAWarningWhoseRemedyWorks(
      double scale, double offset, String remedy) throws IOException {
    write(
        "future.tif",
        "bio_1,bio_12",
        Arrays.stream(HEAT).map(v -> v * scale + offset).toArray(),
        RAIN);
    String warnings = Ingested.of(folder, PRESENT + "  scenarios: {files: future.tif}").warnings();
    assertTrue(
        warnings.startsWith("The layer bio_1 of future may be in other units")
            && warnings.contains(remedy),
        warnings);
    var mended = Ingested.of(folder, PRESENT + "  scenarios: {files: future.tif, " + remedy + "}");
    assertEquals("", mended.warnings());
    assertArrayEquals(HEAT, mended.values("future").column("bio_1"), 1e-4);
  }

  @Test
  void unevenOrUndeclaredNoDataIsReported() throws IOException {
    write("now.tif", "bio_1,soil", new double[] {-9999, 1, 2, 3}, new double[] {1, NaN, 2, 3});
    String warnings = Ingested.of(folder, PRESENT).warnings();
    assertTrue(
        warnings.contains("bio_1 of present holds -9999")
            && warnings.contains("up to 4 cells, but soil has 3"),
        warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "scenarios: {files: 'f_{gcm}.tif'}|The scenario future_A lacks the layer soil",
        "static: soil, scenarios: {files: 'f_*.tif'}|The layer bio_1 is given twice",
        "scenarios: {files: 'f_{gmc}.tif'}|unknown placeholder {gmc}",
        "static: soil, scenarios: {files: f_A.tif, period: present}|share a period",
        "categorical: soyl|The nearest name is soil",
        "scale: {bio_2: 10}|no layer bio_2",
        "crs: albers|neither an EPSG code"
      })
  void thePreflightRefusesByName(String settings, String cause) throws IOException {
    write("f_A.tif", "bio_1,bio_12", HEAT, RAIN);
    write("f_B.tif", "bio_1,bio_12", HEAT, RAIN);
    var local = LocalStudy.of("study.yaml", "layers: {present: now.tif, " + settings + "}", folder);
    var fault =
        assertThrows(InputFault.class, () -> new LayersPreflight().check(local.study(), local));
    assertTrue(fault.getMessage().contains(cause), fault.getMessage());
  }

  @Test
  void aScenarioElsewhereAndFractionalCategoriesAreRefused() throws IOException {
    Ingested.write(
        folder.resolve("future.tif"),
        new Grid(50, 2, 1, 1, 2, 2, Crs.WGS84),
        "bio_1,bio_12",
        HEAT,
        RAIN);
    var elsewhere =
        assertThrows(
            InputFault.class,
            () -> Ingested.of(folder, PRESENT + "  scenarios: {files: future.tif}"));
    assertTrue(
        elsewhere.getMessage().startsWith("future.tif, band 1: The layer bio_1 has no value"),
        elsewhere.getMessage());
    write("now.tif", "bio_1,soil", HEAT, plus(SOIL, 0.5));
    assertTrue(
        assertThrows(InputFault.class, () -> Ingested.of(folder, PRESENT))
            .getMessage()
            .contains("not whole numbers"));
  }

  @Test
  void aRerunIsReusedAndANewScenarioLeavesTheOthersAsTheyWere() throws IOException {
    String yaml = PRESENT + "  scenarios: {files: 'f_{gcm}.tif', time: future}";
    write("f_B.tif", "bio_1,bio_12", plus(HEAT, 1), RAIN);
    var first = Ingested.of(folder, yaml);
    assertTrue(Ingested.of(folder, yaml).outcome().reused());
    write("f_A.tif", "bio_1,bio_12", plus(HEAT, 2), RAIN);
    var second = Ingested.of(folder, yaml);
    assertFalse(second.outcome().reused());
    assertEquals(first.set().present(), second.set().present());
    assertEquals(first.scenario("future_B"), second.scenario("future_B"));
  }

  private void write(String file, String names, double[]... bands) throws IOException {
    Ingested.write(folder.resolve(file), GRID, names, bands);
  }

  private static double[] plus(double[] values, double change) {
    return Arrays.stream(values).map(value -> value + change).toArray();
  }
}
