package org.rangecast.model.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Walks a study beside its schema. It spells out the shorthands (one value for a list, a bare name
 * for a choice with its defaults), fills in defaults, and notes file paths and unknown keys.
 */
final class Completion {
  /** A key that the schema does not have at its place. */
  record UnknownKey(String pointer, String key, List<String> known) {}

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private final YamlTree tree;
  private final Map<String, String> paths = new LinkedHashMap<>();
  private final List<UnknownKey> unknownKeys = new ArrayList<>();

  Completion(YamlTree tree) {
    this.tree = tree;
  }

  /** Each path or pattern in the study, with the pointer of its first use. */
  Map<String, String> paths() {
    return paths;
  }

  List<UnknownKey> unknownKeys() {
    return unknownKeys;
  }

  /** The completed value. Objects and lists are completed in place. */
  JsonNode complete(JsonNode written, SchemaPart schema, String pointer) {
    JsonNode value = coerced(written, schema);
    if (value instanceof ObjectNode object && describesKeys(schema)) {
      return completeObject(object, schema, pointer);
    }
    Optional<SchemaPart> items =
        schema.has("items") ? Optional.of(schema.get("items")) : Optional.empty();
    if (value instanceof ArrayNode array && items.isPresent()) {
      for (int i = 0; i < array.size(); i++) {
        array.set(i, complete(array.get(i), items.get(), pointer + "/" + i));
      }
      return array;
    }
    if (value.isTextual() && schema.value("x-file").asBoolean()) {
      paths.putIfAbsent(value.asText(), pointer);
    }
    return schema.has("anyOf") ? completeAlternative(value, schema, pointer) : value;
  }

  private static boolean describesKeys(SchemaPart schema) {
    return schema.has("properties") || schema.has("additionalProperties");
  }

  private JsonNode completeAlternative(JsonNode value, SchemaPart schema, String pointer) {
    Optional<SchemaPart> fitting =
        schema.list("anyOf").stream().filter(branch -> branch.fits(value)).findFirst();
    Optional<SchemaPart> list = schema.branch("array");
    if (!value.isArray()
        && list.isPresent()
        && fitting.isPresent()
        && isItemOf(fitting.get(), list.get(), value)) {
      return complete(NODES.arrayNode().add(value), list.get(), pointer);
    }
    Optional<SchemaPart> choice =
        schema.branch("object").filter(branch -> branch.value("maxProperties").asInt() == 1);
    if (value.isTextual()
        && choice.isPresent()
        && choice.get().properties().containsKey(value.asText())) {
      return complete(
          NODES.objectNode().set(value.asText(), NODES.objectNode()), choice.get(), pointer);
    }
    return fitting.map(branch -> complete(value, branch, pointer)).orElse(value);
  }

  /** A word such as {@code all}, offered beside a list of names, is not a list of one name. */
  private static boolean isItemOf(SchemaPart single, SchemaPart list, JsonNode value) {
    SchemaPart item = list.get("items");
    return item.fits(value)
        && single.value("enum").equals(item.value("enum"))
        && single.value("const").equals(item.value("const"));
  }

  private ObjectNode completeObject(ObjectNode object, SchemaPart schema, String pointer) {
    Map<String, SchemaPart> known = schema.properties();
    for (String key : object.propertyStream().map(Map.Entry::getKey).toList()) {
      SchemaPart part = known.get(key);
      if (part != null && object.get(key).isNull()) {
        readEmpty(object, key, schema, part);
      }
    }
    fillDefaults(object, known);
    for (SchemaPart rule : schema.list("allOf")) {
      if (rule.has("if")) {
        fillDefaults(
            object, rule.get(holds(rule.get("if"), object) ? "then" : "else").properties());
      }
    }
    SchemaPart others = schema.get("additionalProperties");
    for (var entry : object.properties()) {
      String at = YamlTree.child(pointer, entry.getKey());
      SchemaPart part = known.getOrDefault(entry.getKey(), others);
      if (part.node().isObject()) {
        entry.setValue(complete(entry.getValue(), part, at));
      } else if (!part.node().asBoolean(true)) {
        unknownKeys.add(new UnknownKey(at, entry.getKey(), List.copyOf(known.keySet())));
      }
    }
    return object;
  }

  /** A key with nothing after it: a choice with its defaults, or a setting left unset. */
  private void readEmpty(ObjectNode object, String key, SchemaPart schema, SchemaPart part) {
    if (schema.value("maxProperties").asInt() == 1) {
      object.set(key, NODES.objectNode());
    } else if (!part.allows("null")) {
      object.remove(key);
      tree.forget(object, key);
    }
  }

  private static void fillDefaults(ObjectNode object, Map<String, SchemaPart> properties) {
    properties.forEach(
        (key, part) -> {
          if (!object.has(key) && part.has("default")) {
            object.set(key, part.value("default").deepCopy());
          }
        });
  }

  /** Conditions for defaults use only required, const and enum. */
  private static boolean holds(SchemaPart condition, ObjectNode object) {
    if (condition.has("not")) {
      return !holds(condition.get("not"), object);
    }
    return condition.value("required").valueStream().allMatch(key -> object.has(key.asText()))
        && condition.properties().entrySet().stream()
            .filter(entry -> object.has(entry.getKey()))
            .allMatch(entry -> isOneOf(object.get(entry.getKey()), entry.getValue()));
  }

  private static boolean isOneOf(JsonNode value, SchemaPart choices) {
    return choices.value("const").equals(value)
        || choices.value("enum").valueStream().anyMatch(value::equals);
  }

  /** Reads what people type: 2024 as a name, 1e4 as a count, and yes or no. */
  private static JsonNode coerced(JsonNode value, SchemaPart schema) {
    if (schema.fits(value) || value.isContainerNode() || value.isNull()) {
      return value;
    }
    if (value.isNumber()
        && schema.allows("integer")
        && value.canConvertToExactIntegral()
        && value.canConvertToInt()) {
      return NODES.numberNode(value.intValue());
    }
    if (value.isTextual() && schema.allows("boolean")) {
      return switch (value.asText().toLowerCase(Locale.ROOT)) {
        case "yes", "on" -> NODES.booleanNode(true);
        case "no", "off" -> NODES.booleanNode(false);
        default -> value;
      };
    }
    return schema.allows("string") && !schema.allows("integer")
        ? NODES.textNode(value.asText())
        : value;
  }
}
