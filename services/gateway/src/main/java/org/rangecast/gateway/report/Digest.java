package org.rangecast.gateway.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.SpeciesRun;
import org.rangecast.model.run.Status;

/**
 * What is said of a species in words, in the report and the web app alike.
 *
 * @param figures the numbers by which species are compared in a table
 * @param views the files of its folder that the figures can ask for
 */
record Digest(
    String name,
    String folder,
    Status status,
    @Nullable String error,
    List<String> warnings,
    List<Answer.Statement> answer,
    Map<String, Double> figures,
    @Nullable Methods methods,
    List<String> views) {
  static Digest of(RunRecord run, SpeciesRun species, Artifacts artifacts) {
    String version = run.versions().getOrDefault("rangecast", "");
    return of(species, Outputs.of(species, artifacts), run.study(), version);
  }

  static Digest of(SpeciesRun species, Outputs outputs, JsonNode study, String version) {
    Findings findings = Findings.of(outputs);
    boolean described = species.status() == Status.DONE && !species.name().isEmpty();
    return new Digest(
        species.name().isEmpty() ? "Records without a species" : species.name(),
        species.folder(),
        species.status(),
        species.error(),
        species.warnings(),
        Answer.of(findings),
        findings.figures(),
        described ? Methods.of(findings, outputs.paths(), study, version) : null,
        Views.pathsOf(outputs));
  }

  Digest without(String view) {
    List<String> rest = views.stream().filter(path -> !path.equals(view)).toList();
    return new Digest(name, folder, status, error, warnings, answer, figures, methods, rest);
  }

  /** With only some of its views, and a warning if any is lost. */
  Digest drawing(List<String> drawn) {
    List<String> lost = views.stream().filter(path -> !drawn.contains(path)).toList();
    List<String> all = new ArrayList<>(warnings);
    if (!lost.isEmpty()) {
      all.add(
          "%s, such as %s, could not be drawn here. Open them in a GIS."
              .formatted(Words.count(lost.size(), "file"), lost.get(0)));
    }
    return new Digest(name, folder, status, error, all, answer, figures, methods, drawn);
  }

  /** The words alone, for a report that has no room for this species' figures. */
  Digest inWordsOnly() {
    return new Digest(name, folder, status, error, warnings, answer, figures, null, List.of());
  }
}
