package org.rangecast.gateway.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.Status;

/**
 * What a report's script is told of a run.
 *
 * @param views the files that belong to no species and that the figures can ask for
 * @param omitted how many species have their words in the report, but not their figures
 */
record Manifest(
    String name,
    Status status,
    @Nullable String error,
    String submitted,
    List<String> warnings,
    JsonNode study,
    Map<String, String> versions,
    Map<String, String> inputs,
    List<String> views,
    List<Digest> species,
    int omitted) {
  static Manifest of(RunRecord run, List<String> views, List<Digest> species, int omitted) {
    return new Manifest(
        run.name(),
        run.status(),
        run.error(),
        run.submitted(),
        run.warnings(),
        run.study(),
        run.versions(),
        run.inputs(),
        views,
        species,
        omitted);
  }

  /** The answers and warnings as markup, for readers and programs that run no script. */
  String plain() {
    var html = new StringBuilder();
    element(html, "h1", name);
    html.append("<noscript><p>The maps and charts need JavaScript.</p></noscript>\n");
    problems(html, error, warnings);
    for (Digest one : species) {
      element(html, "h2", one.name());
      one.answer().forEach(each -> element(html, "p", each.topic() + ": " + each.text()));
      problems(html, one.error(), one.warnings());
    }
    return html.toString();
  }

  private static void problems(StringBuilder html, @Nullable String error, List<String> warnings) {
    if (error != null) {
      element(html, "p", "Failed: " + error);
    }
    warnings.forEach(warning -> element(html, "p", "Warning: " + warning));
  }

  private static void element(StringBuilder html, String tag, String text) {
    html.append("<%s>%s</%s>\n".formatted(tag, Page.escape(text), tag));
  }
}
