package org.rangecast.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.rangecast.standalone.system.Contracts;

/** Keeps docs/study.md what the schema says. -Drangecast.rewrite=true writes it anew. */
class StudyReferenceTest {
  private static final Path ROOT = Path.of(System.getProperty("rangecast.root"));
  private static final String START =
      "<!-- The tables below are made from contracts/study by StudyReferenceTest. -->\n";

  private record Part(String file, JsonNode node) {
    Part get(String keyword) {
      if (node.has(keyword) || !node.has("$ref")) {
        return new Part(file, node.path(keyword));
      }
      String[] target = (node.get("$ref").asText() + "#").split("#", -1);
      String other = target[0].isEmpty() ? file : target[0];
      return new Part(
              other, Contracts.read(ROOT.resolve("contracts/study").resolve(other)).at(target[1]))
          .get(keyword);
    }
  }

  private static void collect(String key, Part schema, Map<String, String> rows) {
    Part properties = schema.get("properties");
    for (var entry : properties.node().properties()) {
      var part = new Part(properties.file(), entry.getValue());
      String name = key + "." + entry.getKey();
      rows.putIfAbsent(name, row(name, part));
      collect(name, part, rows);
    }
    if (schema.get("items").node().isObject()) {
      collect(key, schema.get("items"), rows);
    }
    Part alternatives = schema.get("anyOf");
    alternatives
        .node()
        .forEach(branch -> collect(key, new Part(alternatives.file(), branch), rows));
  }

  private static String row(String name, Part part) {
    JsonNode fallback = part.get("default").node();
    String shown =
        fallback.isMissingNode() || (fallback.isContainerNode() && fallback.isEmpty())
            ? ""
            : "`"
                + fallback.toString().replace("\"", "").replace(",", ", ").replace(":", ": ")
                + "`";
    String choices =
        choices(part)
            .valueStream()
            .map(choice -> "`" + choice.asText() + "`")
            .collect(Collectors.joining(", "));
    String help =
        part.get("description").node().asText()
            + (choices.isEmpty() ? "" : " Choices: " + choices + ".");
    return "| `%s` | %s | %s |\n"
        .formatted(name.substring(name.indexOf('.') + 1), shown, help.replace("|", "\\|"));
  }

  private static JsonNode choices(Part part) {
    Part alternatives = part.get("anyOf");
    return alternatives.node().isEmpty()
        ? part.get("enum").node()
        : new Part(alternatives.file(), alternatives.node().get(0)).get("enum").node();
  }

  @Test
  void theReferenceHasEveryKeyWithItsDefaultAndHelp() throws IOException {
    String root = "study.schema.json";
    var tables = new StringBuilder();
    for (var section :
        Contracts.read(ROOT.resolve("contracts/study/" + root)).path("properties").properties()) {
      var part = new Part(root, section.getValue());
      var rows = new LinkedHashMap<String, String>();
      collect(section.getKey(), part, rows);
      tables.append(
          "\n## `%s`\n\n%s\n".formatted(section.getKey(), part.get("description").node().asText()));
      tables.append(
          rows.isEmpty()
              ? ""
              : "\n| Key | Default | Meaning |\n|---|---|---|\n" + String.join("", rows.values()));
    }
    Path page = ROOT.resolve("docs/study.md");
    String text = Files.readString(page);
    String expected = text.substring(0, text.indexOf(START)) + START + tables;
    if (Boolean.getBoolean("rangecast.rewrite")) {
      Files.writeString(page, expected);
    }
    assertThat(Files.readString(page))
        .as("docs/study.md; docs/developing.md says how to write it anew")
        .isEqualTo(expected);
  }
}
