package org.rangecast.calibration.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangecast.calibration.maxent.Maxent;
import org.rangecast.model.artifact.Json;

class TuningGridTest {
  @Test
  void everyCombinationIsMadeWithTheLastKeyFastest() {
    TuningGrid grid = grid("{'maxent': {'multiplier': [1, 2], 'features': ['l', 'lqhpt']}}");

    assertThat(grid.expand())
        .map(algorithm -> ((Maxent) algorithm).features() + " " + ((Maxent) algorithm).multiplier())
        .containsExactly("l 1.0", "l 2.0", "lqpht 1.0", "lqpht 2.0");
  }

  @Test
  void twoSpellingsOfTheSameClassesAreOneCandidate() {
    assertThat(grid("{'maxent': {'features': ['lq', 'ql']}}").expand()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"maxent, 295", "forest, 24", "boosted_trees, 180", "neural_network, 36", "svm, 20"})
  void theStandardGridsAreFlexsdms(String name, int size) {
    assertThat(grid("{'" + name + "': {'tune': true}}").expand()).hasSize(size);
  }

  @Test
  void tuningKeepsAValueThatTheStudyGives() {
    assertThat(grid("{'svm': {'tune': true, 'cost': 3}}").size()).isEqualTo(4);
  }

  @Test
  void aHugeGridIsCountedWithoutBeingMade() {
    var many = IntStream.rangeClosed(1, 5000).boxed().toList();
    JsonNode settings =
        Json.MAPPER.valueToTree(Map.of("mtry", many, "trees", many, "leaf_size", many));

    assertThat(TuningGrid.of("forest", settings, 5).size()).isEqualTo(125_000_000_000L);
  }

  @ParameterizedTest
  @CsvSource({"9, l", "10, lq", "14, lq", "15, lqh", "79, lqh", "80, lqph"})
  void maxentsClassesFollowThePresencesOfTheWholeTable(int presences, String classes) {
    Algorithm settled =
        Algorithms.of("maxent", Map.of()).settledFor(SyntheticTables.niche(presences, 10, 1));

    assertThat(((Maxent) settled).features()).hasToString(classes);
  }

  private static TuningGrid grid(String entry) {
    byte[] json = entry.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    return TuningGrid.of(Json.parse(json, JsonNode.class), 5);
  }
}
