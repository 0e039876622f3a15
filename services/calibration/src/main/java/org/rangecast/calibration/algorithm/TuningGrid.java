package org.rangecast.calibration.algorithm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rangecast.model.artifact.Json;

/**
 * Every combination of the values that one entry of {@code calibration.models} gives for its
 * algorithm's parameters. The keys, their order, their defaults and the standard grid ({@code
 * x-tuning}) come from the study's schema.
 */
public final class TuningGrid {
  /** Keys of an entry that say which candidates to make, and are no parameters of a fit. */
  private static final Set<String> NOT_PARAMETERS =
      Set.of("variables", "min_variables", "min_continuous", "tune");

  private static final JsonNode SCHEMA = readSchema();

  private record Axis(String key, List<JsonNode> values) {}

  private final String algorithm;
  private final List<Axis> axes;

  private TuningGrid(String algorithm, List<Axis> axes) {
    this.algorithm = algorithm;
    this.axes = axes;
  }

  /**
   * The grid of a study's entry, such as {@code {"maxent": {"multiplier": [1, 2]}}}.
   *
   * @param predictors how many the table has, which bounds a forest's standard grid
   */
  public static TuningGrid of(JsonNode entry, int predictors) {
    String name = entry.isTextual() ? entry.asText() : entry.fieldNames().next();
    return of(name, entry.path(name), predictors);
  }

  /** The grid of one algorithm's settings. A key that they lack takes its default. */
  public static TuningGrid of(String algorithm, JsonNode settings, int predictors) {
    JsonNode keys = SCHEMA.path("$defs").path(algorithm).path("properties");
    if (keys.isMissingNode()) {
      throw new IllegalArgumentException("No algorithm " + algorithm + " in the study's schema");
    }
    for (Map.Entry<String, JsonNode> setting : settings.properties()) {
      if (!keys.has(setting.getKey())) {
        throw new IllegalArgumentException(algorithm + " has no key " + setting.getKey());
      }
    }
    List<Axis> axes = new ArrayList<>();
    for (Map.Entry<String, JsonNode> key : keys.properties()) {
      if (!NOT_PARAMETERS.contains(key.getKey())) {
        List<JsonNode> values = valuesOf(key.getKey(), key.getValue(), settings, predictors);
        if (!values.isEmpty()) {
          axes.add(new Axis(key.getKey(), values));
        }
      }
    }
    return new TuningGrid(algorithm, axes);
  }

  public String algorithm() {
    return algorithm;
  }

  /** How many combinations there are, without making them; at most {@link Long#MAX_VALUE}. */
  public long size() {
    return (long)
        axes.stream().mapToDouble(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
  }

  /** The combinations, with the schema's last key varying fastest. */
  public List<Algorithm> expand() {
    return LongStream.range(0, size()).mapToObj(this::combination).distinct().toList();
  }

  private Algorithm combination(long index) {
    ObjectNode parameters = Json.MAPPER.createObjectNode().put("algorithm", algorithm);
    long rest = index;
    for (int a = axes.size() - 1; a >= 0; a--) {
      List<JsonNode> values = axes.get(a).values();
      parameters.set(axes.get(a).key(), values.get((int) (rest % values.size())));
      rest /= values.size();
    }
    return Json.MAPPER.convertValue(parameters, Algorithm.class);
  }

  private static List<JsonNode> valuesOf(
      String key, JsonNode schema, JsonNode settings, int predictors) {
    JsonNode given = settings.has(key) ? settings.get(key) : schema.path("default");
    if (schema.path("type").asText().equals("array")) {
      return given.isMissingNode() ? List.of() : List.of(given);
    }
    List<JsonNode> values = listed(given);
    JsonNode standard = schema.path("x-tuning");
    if (!settings.path("tune").asBoolean()
        || standard.isMissingNode()
        || !same(values, listed(schema.path("default")))) {
      return values;
    }
    if (standard.isArray()) {
      return listed(standard);
    }
    int from = Math.min(standard.path("from").asInt(), predictors);
    return IntStream.rangeClosed(from, predictors).<JsonNode>mapToObj(IntNode::valueOf).toList();
  }

  private static List<JsonNode> listed(JsonNode value) {
    if (value.isMissingNode()) {
      return List.of();
    }
    return value.isArray() ? value.valueStream().toList() : List.of(value);
  }

  private static boolean same(List<JsonNode> these, List<JsonNode> those) {
    return these.size() == those.size()
        && IntStream.range(0, these.size()).allMatch(i -> same(these.get(i), those.get(i)));
  }

  private static boolean same(JsonNode one, JsonNode other) {
    return (one.isNumber() && other.isNumber())
        ? one.doubleValue() == other.doubleValue()
        : one.equals(other);
  }

  private static JsonNode readSchema() {
    try (InputStream schema =
        Json.class.getResourceAsStream("/contracts/study/algorithms.schema.json")) {
      return Json.MAPPER.readTree(Objects.requireNonNull(schema));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
