package org.rangecast.gateway.stac;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rangecast.gateway.provenance.Footprint;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.model.run.OutputFile;

/**
 * The maps of one species in one scenario, from the run that first made them.
 *
 * @param made when that run finished
 * @param scenario as {@code maps.json} describes it
 * @param maps by their names without {@code .tif}
 * @param sources the provenance and the models, by their assets' keys
 */
record Entry(
    String run,
    String study,
    int datasetVersion,
    Instant made,
    String species,
    String folder,
    JsonNode scenario,
    Footprint footprint,
    Map<String, OutputFile> maps,
    Map<String, OutputFile> sources) {
  private static final Pattern YEARS = Pattern.compile("^(\\d{4})(?:-(\\d{4}))?(?![\\dA-Za-z])");

  /** The stretch of time that maps stand for. */
  record Period(Instant start, Instant end) {}

  String scenarioName() {
    return scenario.path("name").asText();
  }

  /** What all versions of these maps share. */
  List<String> series() {
    return List.of(study, species, scenarioName());
  }

  /** Neither a folder's name nor a run's id holds a full stop. */
  String id() {
    return folder + "." + scenarioName() + "." + run;
  }

  /** The study's name, or a likeness of it that is safe in a URL. */
  String collection() {
    return study.matches("[A-Za-z0-9][\\w-]*")
        ? study
        : study.replaceAll("[^\\w-]+", "_") + "." + Sha256.of(study).substring(0, 8);
  }

  /** The years in a future scenario's name; for other maps, the time at which they were made. */
  Period period() {
    Matcher years = YEARS.matcher(scenarioName());
    if (!scenario.path("time").asText().equals("future") || !years.find()) {
      return new Period(made, made);
    }
    int first = Integer.parseInt(years.group(1));
    int last = years.group(2) == null ? first : Math.max(first, Integer.parseInt(years.group(2)));
    return new Period(startOf(first), startOf(last + 1).minusSeconds(1));
  }

  private static Instant startOf(int year) {
    return LocalDate.of(year, 1, 1).atStartOfDay(ZoneOffset.UTC).toInstant();
  }
}
