package org.rangecast.gateway.provenance;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.rangecast.model.table.CsvOutput;

/** A model's report by the ODMAP protocol (Zurell et al. 2020). */
record Odmap(List<Answer> answers) {
  /** An element of the protocol; its value is empty where only the author can know it. */
  record Answer(String section, String subsection, String element, String value) {}

  void writeTable(OutputStream out) throws IOException {
    try (var csv = new CsvOutput(out, List.of("section", "subsection", "element", "Value"))) {
      answers.forEach(
          answer ->
              csv.row(answer.section(), answer.subsection(), answer.element(), answer.value()));
    }
  }

  String page(String species) {
    var page = new StringBuilder("# ODMAP report: " + Markdown.text(species) + "\n\n");
    page.append(
        "Filled in from the run, after Zurell et al. (2020). What is marked *to be completed* is for the author.\n");
    var last = new Answer("", "", "", "");
    for (Answer answer : answers) {
      boolean newSection = !answer.section().equals(last.section());
      page.append(newSection ? "\n## " + answer.section() + "\n" : "");
      page.append(
          newSection || !answer.subsection().equals(last.subsection())
              ? "\n### " + answer.subsection() + "\n\n"
              : "");
      page.append(
          "- **"
              + answer.element()
              + "**: "
              + (answer.value().isEmpty() ? "*to be completed*" : Markdown.text(answer.value()))
              + "\n");
      last = answer;
    }
    return page.toString();
  }
}
