package org.rangecast.calibration.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.artifact.StoredJson;
import org.rangecast.model.fitted.FittedModel;
import org.rangecast.model.sample.Predictors;

/** The contract of {@link Algorithm}, which a new one must meet too. */
@ParameterizedClass
@MethodSource("org.rangecast.calibration.algorithm.Algorithms#names")
class EveryAlgorithmTest {
  private static final TrainingSet NICHE = SyntheticTables.niche(60, 140, 1);

  @Parameter String name;

  @Test
  void ranksTheNicheAboveBothItsEdges() {
    double[] suitability =
        fit(NICHE).predict(places(new double[] {21, 12, 29}, new double[] {10, 10, 10}));

    assertThat(suitability[0]).isGreaterThan(suitability[1]).isGreaterThan(suitability[2]);
  }

  @Test
  void theSameSeedGivesTheSameBytes() {
    assertThat(StoredJson.bytes(fit(NICHE))).isEqualTo(StoredJson.bytes(fit(NICHE)));
  }

  @Test
  void aStoredModelMeetsItsSchemaAndPredictsAlike() throws IOException {
    FittedModel model = fit(NICHE);
    byte[] stored = StoredJson.bytes(model);
    Path file = Path.of(System.getProperty("rangecast.root"), "contracts/model.schema.json");
    JsonSchema schema =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
            .getSchema(Files.readString(file));

    assertThat(schema.validate(Json.MAPPER.readTree(stored))).isEmpty();
    assertThat(Json.MAPPER.readTree(stored).path("algorithm").asText()).isEqualTo(name);
    assertThat(StoredJson.parse(stored, FittedModel.class).predict(NICHE.predictors()))
        .containsExactly(model.predict(NICHE.predictors()));
  }

  @Test
  void itsParametersSurviveJson() {
    Algorithm algorithm = Algorithms.of(name, Map.of()).settledFor(NICHE);

    assertThat(Json.parse(Json.bytes(algorithm), Algorithm.class)).isEqualTo(algorithm);
  }

  @Test
  void aPredictionDependsOnNeitherOtherRowsNorTheOrderOfVariables() {
    FittedModel model = fit(NICHE);
    Predictors many = SyntheticTables.niche(100, 1100, 2).predictors();
    int[] some = {1199, 0, 512, 1024};
    double[] all = model.predict(many);

    assertThat(model.predict(many.take(some).select(List.of("soil", "x2", "x1"))))
        .containsExactly(Arrays.stream(some).mapToDouble(row -> all[row]).toArray());
    assertThat(model.predict(many.take(new int[0]))).isEmpty();
  }

  @Test
  void newLevelsAndFarValuesStillGiveASuitability() {
    double[] suitability =
        fit(NICHE).predict(places(new double[] {21, -1e9, 3e38}, new double[] {99, 10, 20}));

    assertThat(Arrays.stream(suitability)).allMatch(value -> value >= 0 && value <= 1);
  }

  @Test
  void awkwardTablesGiveAModelOrAStatedReason() {
    var random = new SplittableRandom(7);
    int fitted = 0;
    for (int trial = 0; trial < 12; trial++) {
      TrainingSet table = SyntheticTables.awkward(random, 80);
      try {
        double[] suitability = fit(table).predict(table.predictors());
        assertThat(Arrays.stream(suitability)).allMatch(value -> value >= 0 && value <= 1);
        fitted++;
      } catch (FitFailure failure) {
        assertThat(name).as(failure.getMessage()).isIn("glm", "gam");
      }
    }
    assertThat(fitted).isPositive();
  }

  @Test
  void aTableWithoutPresencesIsRefused() {
    TrainingSet background = NICHE.take(IntStream.range(60, 200).toArray());

    assertThatThrownBy(() -> fit(background))
        .isInstanceOf(FitFailure.class)
        .hasMessageContaining("no presence");
  }

  @Test
  void anInfiniteValueIsRefusedByName() {
    TrainingSet table = SyntheticTables.of(1, new double[] {1, 2, Double.POSITIVE_INFINITY});

    assertThatThrownBy(() -> fit(table)).isInstanceOf(FitFailure.class).hasMessageContaining("x1");
  }

  private FittedModel fit(TrainingSet table) {
    Map<String, ?> parameters = name.equals("forest") ? Map.of("trees", 40) : Map.of();
    return Algorithms.of(name, parameters).fit(table, 5).model();
  }

  private static Predictors places(double[] x1, double[] soil) {
    double[] x2 = new double[x1.length];
    Arrays.fill(x2, 700);
    return new Predictors(NICHE.predictors().variables(), new double[][] {x1, x2, soil});
  }
}
