package org.rangecast.standalone.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangecast.calibration.components.ComponentAnalysis;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.consensus.Components;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

/** Principal components against kuenm2's. The sign of each is arbitrary. */
class ComponentsReferenceTest {
  private static final String PRESENT = "data/myrcia/Current_variables.tif";

  private static JsonNode expected(String name) {
    return Reference.json("expected/projection/pca/pca.json").path(name);
  }

  private static Predictors read(String file, List<String> names) {
    if (file.endsWith(".tif")) {
      return raster(file).select(names);
    }
    Csv table = Reference.csv(file);
    return new Predictors(
        names.stream().map(Variable::continuous).toList(),
        names.stream().map(table::numbers).toArray(double[][]::new));
  }

  private static Predictors raster(String file) {
    try (var raster = RasterFile.open(Reference.path(file))) {
      return raster.readAll();
    }
  }

  private static Components find(JsonNode expected, String file, boolean scale) {
    List<String> names = expected.path("center").propertyStream().map(Map.Entry::getKey).toList();
    var analysis =
        new ComponentAnalysis(
            ComponentAnalysis.Source.SAMPLES,
            scale,
            List.of(),
            expected.path("variance_explained").asDouble(),
            expected.path("min_explained").asDouble());
    return analysis.of(names, Stream.of(read(file, names)));
  }

  private static double[] loadings(JsonNode expected, Components found, int k) {
    return found.inputs().stream()
        .mapToDouble(
            name ->
                expected.path("loadings").path(Components.name(k)).path(name).asDouble(Double.NaN))
        .toArray();
  }

  private static double sign(JsonNode expected, Components found, int k) {
    return Math.signum(found.loadings()[k][0] * loadings(expected, found, k)[0]);
  }

  @ParameterizedTest
  @CsvSource({
    "raster_scaled, " + PRESENT + ", true",
    "raster_unscaled, " + PRESENT + ", false",
    "table_scaled, data/myrcia/calibration.csv, true",
    "bradypus_scaled, data/bradypus/bradypus.csv, true"
  })
  void keepsTheSameComponentsWithTheSameLoadings(String name, String file, boolean scale) {
    JsonNode expected = expected(name);
    Components found = find(expected, file, scale);
    assertThat(found.loadings().length).isEqualTo(expected.path("retained").asInt());
    for (int k = 0; k < found.loadings().length; k++) {
      double[] wanted = loadings(expected, found, k);
      for (int j = 0; j < wanted.length; j++) {
        assertThat(sign(expected, found, k) * found.loadings()[k][j])
            .isCloseTo(wanted[j], within(1e-8));
      }
    }
  }

  @Test
  void givesThePresentsCellsTheSameScores() {
    JsonNode expected = expected("raster_scaled");
    Components found = find(expected, PRESENT, true);
    double[][] scores = found.apply(read(PRESENT, found.inputs())).columns();
    double[][] wanted = raster("expected/projection/pca/scores.tif").columns();
    for (int k = 0; k < scores.length; k++) {
      for (int cell = 0; cell < scores[k].length; cell++) {
        assertThat(sign(expected, found, k) * scores[k][cell])
            .isCloseTo(wanted[k][cell], within(1e-8));
      }
    }
  }
}
