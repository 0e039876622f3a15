package org.rangecast.model.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.rangecast.model.artifact.Json;

/** A place in the study's JSON Schema, whose keywords are looked up through {@code $ref}. */
record SchemaPart(String file, JsonNode node) {
  static final String FOLDER = "contracts/study/";
  static final String ROOT = "study.schema.json";

  private static final Map<String, JsonNode> FILES = new ConcurrentHashMap<>();

  static SchemaPart at(String file, String pointer) {
    return new SchemaPart(file, FILES.computeIfAbsent(file, SchemaPart::load).at(pointer));
  }

  /** A keyword's value here or behind the reference; a missing node if there is none. */
  SchemaPart get(String keyword) {
    if (node.has(keyword) || !node.has("$ref")) {
      return within(node.path(keyword));
    }
    String[] target = node.get("$ref").asText().split("#", 2);
    return at(target[0].isEmpty() ? file : target[0], target.length > 1 ? target[1] : "")
        .get(keyword);
  }

  JsonNode value(String keyword) {
    return get(keyword).node();
  }

  boolean has(String keyword) {
    return !value(keyword).isMissingNode();
  }

  /** The schemas listed under a keyword such as {@code anyOf}. */
  List<SchemaPart> list(String keyword) {
    SchemaPart holder = get(keyword);
    var parts = new ArrayList<SchemaPart>();
    holder.node().forEach(part -> parts.add(holder.within(part)));
    return parts;
  }

  Map<String, SchemaPart> properties() {
    SchemaPart holder = get("properties");
    var parts = new LinkedHashMap<String, SchemaPart>();
    holder
        .node()
        .properties()
        .forEach(entry -> parts.put(entry.getKey(), holder.within(entry.getValue())));
    return parts;
  }

  /** Whether it names this JSON type, itself or in one of its alternatives. */
  boolean allows(String type) {
    JsonNode types = value("type");
    if (!types.isMissingNode()) {
      return types.asText().equals(type)
          || types.valueStream().anyMatch(t -> t.asText().equals(type));
    }
    if (has("enum") || has("const")) {
      var choices = has("enum") ? value("enum").valueStream().toList() : List.of(value("const"));
      return choices.stream().anyMatch(choice -> typeOf(choice).equals(type));
    }
    return list("anyOf").stream().anyMatch(branch -> branch.allows(type));
  }

  boolean fits(JsonNode value) {
    return allows(typeOf(value)) || (value.isIntegralNumber() && allows("number"));
  }

  /** The first alternative of this JSON type. */
  Optional<SchemaPart> branch(String type) {
    return list("anyOf").stream().filter(branch -> branch.allows(type)).findFirst();
  }

  private static String typeOf(JsonNode value) {
    return switch (value.getNodeType()) {
      case OBJECT -> "object";
      case ARRAY -> "array";
      case STRING -> "string";
      case BOOLEAN -> "boolean";
      case NUMBER -> value.isIntegralNumber() ? "integer" : "number";
      default -> "null";
    };
  }

  private SchemaPart within(JsonNode inner) {
    return new SchemaPart(file, inner);
  }

  private static JsonNode load(String file) {
    try (InputStream in = SchemaPart.class.getResourceAsStream("/" + FOLDER + file)) {
      if (in == null) {
        throw new IOException("The build lacks the schema " + file);
      }
      return Json.MAPPER.readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
