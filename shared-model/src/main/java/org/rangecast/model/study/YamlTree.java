package org.rangecast.model.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.rangecast.model.fault.InputFault;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * YAML as a JSON tree that remembers its lines. Plain values are read as YAML 1.2 reads them, so
 * that {@code NO} (Norway) and {@code 2041-2060} stay text.
 */
final class YamlTree {
  private static final int MOST_VALUES = 500_000;
  private static final int DEEPEST = 40;
  private static final Pattern INTEGER = Pattern.compile("[-+]?\\d{1,30}");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\.\\d+|\\d+(\\.\\d*)?)([eE][-+]?\\d{1,3})?");
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private final String source;
  private final IdentityHashMap<JsonNode, Map<String, Integer>> childLines =
      new IdentityHashMap<>();
  private int values;

  YamlTree(String source) {
    this.source = source;
  }

  JsonNode parse(String text) {
    var options = new LoaderOptions();
    options.setMergeOnCompose(true);
    options.setCodePointLimit(StudyReader.LARGEST_BYTES);
    try {
      Node root = new Yaml(options).compose(new StringReader(text));
      return root == null ? NODES.objectNode() : convert(root, 0);
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark();
      throw new InputFault(
          source,
          mark == null
              ? null
              : "line %d, column %d".formatted(mark.getLine() + 1, mark.getColumn() + 1),
          "This is not valid YAML: " + e.getProblem() + ".",
          "Indent with spaces, close every bracket, and put quotes around a value that holds ': ' or"
              + " starts with one of { [ * & %.");
    } catch (YAMLException e) {
      throw new InputFault(
          source,
          null,
          "This cannot be read as YAML: " + e.getMessage() + ".",
          "Save the study as plain text.");
    }
  }

  /** The line of every written key and item under a root, by JSON pointer. */
  Map<String, Integer> lines(JsonNode root) {
    var lines = new TreeMap<String, Integer>();
    collect(root, "", lines);
    return lines;
  }

  static String child(String pointer, String key) {
    return pointer + "/" + key.replace("~", "~0").replace("/", "~1");
  }

  private void collect(JsonNode node, String pointer, Map<String, Integer> lines) {
    Map<String, Integer> written = childLines.getOrDefault(node, Map.of());
    if (node.isObject()) {
      for (var entry : node.properties()) {
        String at = child(pointer, entry.getKey());
        if (written.containsKey(entry.getKey())) {
          lines.put(at, written.get(entry.getKey()));
        }
        collect(entry.getValue(), at, lines);
      }
    }
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      // An item with no line of its own is a single value that was made into a list.
      Integer line = written.getOrDefault(Integer.toString(i), lines.get(pointer));
      if (line != null) {
        lines.put(pointer + "/" + i, line);
      }
      collect(node.get(i), pointer + "/" + i, lines);
    }
  }

  /** Makes a key count as not written. */
  void forget(JsonNode parent, String key) {
    Map<String, Integer> written = childLines.get(parent);
    if (written != null) {
      written.remove(key);
    }
  }

  private JsonNode convert(Node node, int depth) {
    if (++values > MOST_VALUES || depth > DEEPEST) {
      throw fault(
          node,
          "The study has more than %d values, or more than %d levels."
              .formatted(MOST_VALUES, DEEPEST),
          "Check its anchors and aliases.");
    }
    if (node instanceof MappingNode mapping) {
      return object(mapping, depth);
    }
    if (node instanceof SequenceNode sequence) {
      ArrayNode array = NODES.arrayNode();
      var lines = new HashMap<String, Integer>();
      for (Node item : sequence.getValue()) {
        lines.put(Integer.toString(array.size()), line(item));
        array.add(convert(item, depth + 1));
      }
      childLines.put(array, lines);
      return array;
    }
    return scalar((ScalarNode) node);
  }

  private ObjectNode object(MappingNode mapping, int depth) {
    ObjectNode object = NODES.objectNode();
    var lines = new HashMap<String, Integer>();
    for (NodeTuple entry : mapping.getValue()) {
      if (!(entry.getKeyNode() instanceof ScalarNode key)) {
        throw fault(
            entry.getKeyNode(),
            "A key must be a plain word.",
            "Put quotes around a value that starts with {.");
      }
      Integer earlier = lines.put(key.getValue(), line(key));
      if (earlier != null) {
        throw fault(
            key,
            "The key '%s' was given on line %d already.".formatted(key.getValue(), earlier),
            "Keep one of the two.");
      }
      object.set(key.getValue(), convert(entry.getValueNode(), depth + 1));
    }
    childLines.put(object, lines);
    return object;
  }

  private static JsonNode scalar(ScalarNode node) {
    String text = node.getValue();
    if (!node.isPlain()) {
      return NODES.textNode(text);
    }
    if (INTEGER.matcher(text).matches()) {
      var whole = new BigInteger(text);
      // 007 is an identifier to whoever writes it.
      boolean padded = text.length() > 1 && text.startsWith("0");
      return padded || whole.bitLength() > 63
          ? NODES.textNode(text)
          : whole.bitLength() > 31
              ? NODES.numberNode(whole.longValue())
              : NODES.numberNode(whole.intValue());
    }
    if (text.length() < 400
        && DECIMAL.matcher(text).matches()
        && Double.isFinite(Double.parseDouble(text))) {
      return NODES.numberNode(Double.parseDouble(text));
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "", "~", "null" -> NODES.nullNode();
      case "true" -> NODES.booleanNode(true);
      case "false" -> NODES.booleanNode(false);
      default -> NODES.textNode(text);
    };
  }

  private InputFault fault(Node node, String cause, String remedy) {
    return new InputFault(source, "line " + line(node), cause, remedy);
  }

  private static int line(Node node) {
    return node.getStartMark().getLine() + 1;
  }
}
