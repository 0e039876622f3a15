package org.rangecast.standalone.evaluate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.gateway.report.Report;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.table.CsvOutput;

/** Writes the results into a folder. The tables are views of the JSON, so their names agree. */
record ResultFiles(Path folder) {
  void write(String title, Results results) {
    try {
      Files.createDirectories(folder);
      ObjectNode tree = results.tree();
      byte[] json = Json.bytes(tree);
      Files.write(folder.resolve("evaluation.json"), json);
      if (results.evaluation() != null) {
        tables(tree);
      }
      if (results.similarity() != null) {
        similarity(results.similarity());
      }
      try (OutputStream page = Files.newOutputStream(folder.resolve("evaluation.html"))) {
        Report.writeEvaluation(title, json, page);
      }
    } catch (IOException e) {
      throw new InputFault(
          folder.toString(),
          null,
          "The results cannot be written there (" + e + ").",
          "Give --out a folder that you may write to.");
    }
  }

  private void tables(ObjectNode tree) throws IOException {
    List<ObjectNode> measures = new ArrayList<>();
    numbers("", tree, measures);
    numbers("hosmer_lemeshow_", tree.path("hosmer_lemeshow"), measures);
    table("measures.csv", measures);
    List<ObjectNode> thresholds = named("rule", tree.path("thresholds"));
    tree.path("given_thresholds").forEach(at -> thresholds.add(row("rule", "given", at)));
    table("thresholds.csv", thresholds);
    table("optima.csv", named("measure", tree.path("optima")));
    table("scores.csv", named("rule", tree.path("scores")));
    table("pairs.csv", tree.path("pairs"));
    table("hosmer-lemeshow.csv", tree.at("/hosmer_lemeshow/bins"));
    JsonNode curves = tree.path("curves");
    table("boyce.csv", curves.path("boyce"));
    table("logit.csv", curves.path("logit"));
    ObjectNode byThreshold =
        Json.MAPPER.createObjectNode().set("threshold", curves.path("thresholds"));
    table("curves.csv", byRow(byThreshold.setAll((ObjectNode) curves.path("measures"))));
    table("roc.csv", line(curves.path("roc"), "commission", "sensitivity"));
    table("precision-recall.csv", line(curves.path("precision_recall"), "recall", "precision"));
  }

  private void similarity(Similarity mess) throws IOException {
    List<String> header = new ArrayList<>(List.of("row", "mess", "most_dissimilar"));
    mess.variables().forEach(name -> header.add(header.contains(name) ? "input_" + name : name));
    try (var csv = open("mess.csv", header)) {
      for (int row = 0; row < mess.surface().total().length; row++) {
        double worst = mess.surface().mostDissimilar()[row];
        List<Object> cells = new ArrayList<>(List.of(row + 1, mess.surface().total()[row]));
        cells.add(Double.isNaN(worst) ? "" : mess.variables().get((int) worst));
        for (double[] variable : mess.byVariable()) {
          cells.add(variable[row]);
        }
        csv.row(cells);
      }
    }
  }

  private static void numbers(String prefix, JsonNode object, List<ObjectNode> rows) {
    for (var entry : object.properties()) {
      if (entry.getValue().isValueNode()) {
        rows.add(
            Json.MAPPER
                .createObjectNode()
                .put("measure", prefix + entry.getKey())
                .set("value", entry.getValue()));
      }
    }
  }

  /** One row for each member of an object, with its key in the first column. */
  private static List<ObjectNode> named(String column, JsonNode object) {
    List<ObjectNode> rows = new ArrayList<>();
    object.properties().forEach(entry -> rows.add(row(column, entry.getKey(), entry.getValue())));
    return rows;
  }

  private static ObjectNode row(String column, String name, JsonNode values) {
    return Json.MAPPER.createObjectNode().put(column, name).setAll((ObjectNode) values);
  }

  private static List<ObjectNode> line(JsonNode line, String x, String y) {
    return byRow(
        Json.MAPPER.createObjectNode().<ObjectNode>set(x, line.path("x")).set(y, line.path("y")));
  }

  /** The rows of an object whose members are columns. */
  private static List<ObjectNode> byRow(ObjectNode columns) {
    return IntStream.range(0, columns.elements().next().size())
        .mapToObj(
            i -> {
              ObjectNode row = Json.MAPPER.createObjectNode();
              columns
                  .properties()
                  .forEach(column -> row.set(column.getKey(), column.getValue().get(i)));
              return row;
            })
        .toList();
  }

  /** Writes rows that all have the same members. Without rows there is no file. */
  private void table(String name, Iterable<? extends JsonNode> rows) throws IOException {
    Files.deleteIfExists(folder.resolve(name));
    if (rows.iterator().hasNext()) {
      try (var csv = open(name, List.copyOf(cells(rows.iterator().next()).keySet()))) {
        rows.forEach(row -> csv.row(new ArrayList<>(cells(row).values())));
      }
    }
  }

  /** A row's values by column. An optimum's members are prefixed with its name. */
  private static Map<String, @Nullable Object> cells(JsonNode row) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    for (var entry : row.properties()) {
      JsonNode value = entry.getValue();
      if (value.isObject()) {
        String prefix = value.has("value") ? entry.getKey() + "_" : "";
        cells(value).forEach((key, inner) -> cells.put(prefix + key, inner));
      } else {
        cells.put(entry.getKey(), value.isNumber() ? value.numberValue() : value.textValue());
      }
    }
    return cells;
  }

  private CsvOutput open(String name, List<String> header) throws IOException {
    return new CsvOutput(Files.newOutputStream(folder.resolve(name)), header);
  }
}
