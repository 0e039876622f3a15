package org.rangecast.calibration.candidate;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.sample.SampleKind;

/**
 * One model to try: an algorithm with its settings, on some of the variables.
 *
 * @param against the one kind of row that presences are set against; null lets the algorithm choose
 */
public record Candidate(Algorithm algorithm, List<String> variables, @Nullable SampleKind against) {

  public Candidate(Algorithm algorithm, List<String> variables) {
    this(algorithm, variables, null);
  }

  /**
   * Fits it to the rows of a table that holds its variables.
   *
   * @throws org.rangecast.calibration.algorithm.FitFailure if these rows give no model
   */
  public Fit fit(TrainingSet table, long seed) {
    TrainingSet rows = table.select(variables);
    if (against != null) {
      List<SampleKind> kinds = rows.kinds();
      rows =
          rows.take(
              IntStream.range(0, kinds.size())
                  .filter(row -> kinds.get(row) == SampleKind.PRESENCE || kinds.get(row) == against)
                  .toArray());
    }
    return algorithm.fit(rows, seed);
  }

  /**
   * Whether it is Maxent or the cloglog GLM: a density of presences over the background, with
   * several output scales, and chosen by omission and AICc unless the study says otherwise.
   */
  public boolean modelsDensity() {
    String name = algorithm.name();
    return name.equals("maxent") || name.equals("glm");
  }

  public Candidate with(Algorithm other) {
    return new Candidate(other, variables, against);
  }

  public Candidate without(String variable) {
    return new Candidate(
        algorithm, variables.stream().filter(name -> !name.equals(variable)).toList(), against);
  }

  /** The algorithm's settings, by their keys in a study. */
  public JsonNode settings() {
    return Json.MAPPER.valueToTree(algorithm);
  }

  /** The settings as words such as {@code trees=500}, leaving out those that are off or empty. */
  public static String describe(JsonNode settings) {
    return settings.properties().stream()
        .filter(setting -> !setting.getKey().equals("algorithm") && isSet(setting.getValue()))
        .map(setting -> setting.getKey() + "=" + text(setting.getValue()))
        .collect(Collectors.joining(" "));
  }

  private static boolean isSet(JsonNode value) {
    return value.isBoolean() ? value.asBoolean() : !(value.isArray() && value.isEmpty());
  }

  private static String text(JsonNode value) {
    return value.isArray()
        ? value.valueStream().map(JsonNode::asText).collect(Collectors.joining("+"))
        : value.asText().replaceFirst("\\.0$", "");
  }
}
