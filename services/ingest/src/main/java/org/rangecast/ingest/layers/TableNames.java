package org.rangecast.ingest.layers;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.Study;
import org.rangecast.model.table.TableOptions;
import org.rangecast.model.table.TableReader;
import org.rangecast.model.table.TableRows;

/**
 * What a study's prepared table says of the variables. Models take their names from the table, so a
 * layer {@code bio1} must be called {@code bio_1} if its column is.
 */
record TableNames(List<String> columns, List<String> categorical) {

  static TableNames of(Study study, LocalFiles files) {
    JsonNode samples = study.document().path("samples");
    List<String> columns = texts(samples.path("predictors"));
    if (columns.isEmpty() && samples.path("file").isTextual()) {
      var file = study.filesOf(samples.path("file").asText()).get(0);
      try (TableRows rows = TableReader.open(files.path(file), file.name(), TableOptions.DETECT)) {
        columns = rows.columns();
      }
    }
    return new TableNames(columns, texts(samples.path("categorical")));
  }

  /** The table's spelling of a layer's name, unless another of the layers is called that. */
  String spelling(String name, List<String> layers) {
    return columns.contains(name)
        ? name
        : columns.stream()
            .filter(
                column ->
                    LayerNames.key(column).equals(LayerNames.key(name)) && !layers.contains(column))
            .findFirst()
            .orElse(name);
  }

  private static List<String> texts(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).toList();
  }
}
