package org.rangecast.standalone.evaluate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.metrics.Evaluation;
import org.rangecast.model.artifact.Json;

/**
 * What one call found.
 *
 * @param evaluation null if only similarity was asked for
 */
record Results(
    @Nullable Evaluation evaluation, @Nullable Similarity similarity, List<String> notes) {
  /** Strict JSON: an undefined number is null, and an infinite one the text "Infinity". */
  ObjectNode tree() {
    ObjectNode tree =
        evaluation == null ? Json.MAPPER.createObjectNode() : Json.MAPPER.valueToTree(evaluation);
    if (similarity != null) {
      tree.set("mess", Json.MAPPER.valueToTree(similarity.summary()));
    }
    tree.set("notes", Json.MAPPER.valueToTree(notes));
    withoutNaN(tree);
    return tree;
  }

  String json() {
    return new String(Json.bytes(tree()), StandardCharsets.UTF_8);
  }

  private static JsonNode withoutNaN(JsonNode node) {
    if (node instanceof ObjectNode object) {
      object.properties().forEach(entry -> entry.setValue(withoutNaN(entry.getValue())));
    } else if (node instanceof ArrayNode array) {
      for (int i = 0; i < array.size(); i++) {
        array.set(i, withoutNaN(array.get(i)));
      }
    }
    return node.isDouble() && Double.isNaN(node.doubleValue()) ? NullNode.getInstance() : node;
  }
}
