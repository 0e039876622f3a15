package org.rangecast.gateway.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.rangecast.gateway.report.Outputs.Row;

/** A species' results in plain words: where, how much change, how sure, and on what that rests. */
final class Answer {
  record Statement(String topic, String text) {}

  private static final String AGREED_SUITABLE = "1";
  private static final String DISPUTED = "2";
  private static final String OUTSIDE = "3";
  private static final int FEW_PRESENCES = 15;
  private static final int MOST_FLAGS_NAMED = 3;

  private Answer() {}

  static List<Statement> of(Findings findings) {
    return Stream.of(
            new Statement("Where", findings.present().map(Answer::where).orElse("")),
            new Statement("How much change", RangeChange.describe(findings.areas())),
            new Statement("How sure", howSure(findings)),
            new Statement("Since the last version", news(findings.changes())),
            new Statement("Records", records(findings.cleaning())),
            new Statement("Model", model(findings.calibration())))
        .filter(statement -> !statement.text().isEmpty())
        .toList();
  }

  private static String where(Row present) {
    double suitable = present.number("suitable_km2");
    if (!(suitable > 0)) {
      return "No cell of the map is suitable today.";
    }
    return "About %s km² is suitable today, %s of the mapped area, centred near %s."
        .formatted(
            Words.number(suitable),
            Words.percent(100 * suitable / present.number("mapped_km2")),
            Words.place(present.number("centre_longitude"), present.number("centre_latitude")));
  }

  private static String howSure(Findings findings) {
    if (findings.calibration().isMissingNode()) {
      return "";
    }
    List<String> sentences = new ArrayList<>();
    double auc = findings.calibration().path("auc").asDouble(Double.NaN);
    sentences.add(
        Double.isNaN(auc)
            ? "The model could not be cross-validated."
            : "In cross-validation the model tells presences from other places %s (AUC %s; 0.5 is chance)."
                .formatted(skill(auc), Words.score(auc)));
    if (findings.biasCorrected()) {
      sentences.add("Those places are where similar species were recorded, which is a hard test.");
    }
    findings.surveys().stream().limit(2).map(Answer::survey).forEach(sentences::add);
    int presences = findings.calibration().path("presences").asInt();
    if (presences < FEW_PRESENCES) {
      sentences.add(
          "With only %s, every score is rough.".formatted(Words.count(presences, "presence")));
    }
    sentences.add(trust(findings.trust()));
    return Words.sentences(sentences.stream());
  }

  private static String skill(double auc) {
    if (auc >= 0.9) {
      return "very well";
    } else if (auc >= 0.8) {
      return "well";
    } else if (auc >= 0.7) {
      return "moderately well";
    }
    return auc >= 0.6 ? "poorly" : "hardly or not at all";
  }

  private static String survey(Row row) {
    if (Double.isNaN(row.number("omission"))) {
      return "";
    }
    double auc = row.number("auc");
    return "It misses %s of the %s of an independent survey%s."
        .formatted(
            row.number("omission") == 0 ? "none" : Words.percent(100 * row.number("omission")),
            Words.count((long) row.number("presences"), "presence"),
            Double.isNaN(auc) ? "" : " (AUC " + Words.score(auc) + ")");
  }

  /** Speaks of the last group, which is also the one whose map leads the report. */
  private static String trust(List<Row> rows) {
    if (rows.isEmpty()) {
      return "";
    }
    String group = rows.get(rows.size() - 1).text("group");
    List<Row> verdicts = rows.stream().filter(row -> row.text("group").equals(group)).toList();
    return "%s, %s of the map is agreed suitable, %s is disputed and %s lies outside the training data."
        .formatted(
            group.equals("present") ? "Today" : "For " + Words.group(group),
            share(verdicts, AGREED_SUITABLE),
            share(verdicts, DISPUTED),
            share(verdicts, OUTSIDE));
  }

  private static String share(List<Row> verdicts, String code) {
    double percent =
        verdicts.stream()
            .filter(row -> row.text("code").equals(code))
            .mapToDouble(row -> row.number("percent"))
            .sum();
    return percent == 0 ? "none" : Words.percent(percent);
  }

  private static String news(JsonNode changes) {
    List<String> counts =
        Stream.of("added", "corrected", "withdrawn")
            .filter(how -> changes.path("records").path(how).asLong() > 0)
            .map(
                how ->
                    Words.count(changes.path("records").path(how).asLong(), "record") + " " + how)
            .toList();
    if (counts.isEmpty()) {
      return "";
    }
    long unexpected = changes.path("unexpected").asLong();
    return "%s; the model %s.%s"
        .formatted(
            Words.list(counts),
            changes.path("refitted").asBoolean() ? "was refitted" : "is the same",
            unexpected == 0
                ? ""
                : " The last map called the place of %s unsuitable."
                    .formatted(Words.count(unexpected, "new record")));
  }

  private static String records(JsonNode cleaning) {
    if (cleaning.isMissingNode()) {
      return "";
    }
    long kept = cleaning.path("kept").asLong();
    List<String> flags =
        cleaning
            .path("tests")
            .valueStream()
            .filter(test -> test.path("flagged").asLong() > 0)
            .sorted(Comparator.comparingLong(test -> -test.path("flagged").asLong()))
            .limit(MOST_FLAGS_NAMED)
            .map(
                test ->
                    "%s (%s)"
                        .formatted(
                            test.path("flag").asText(), Words.whole(test.path("flagged").asLong())))
            .toList();
    List<String> notRun =
        cleaning
            .path("tests")
            .valueStream()
            .filter(test -> test.has("not_run"))
            .map(test -> test.path("flag").asText())
            .toList();
    return Words.sentences(
        Stream.of(
            "%s of %s %s kept."
                .formatted(
                    Words.whole(kept),
                    Words.count(cleaning.path("records").asLong(), "record"),
                    kept == 1 ? "was" : "were"),
            flags.isEmpty() ? "" : "Flagged most often: " + Words.list(flags) + ".",
            notRun.isEmpty() ? "" : "Tests not run: " + Words.list(notRun) + "."));
  }

  private static String model(JsonNode calibration) {
    if (calibration.isMissingNode()) {
      return "";
    }
    int selected = calibration.path("selected").size();
    int candidates = calibration.path("candidates").asInt();
    List<String> algorithms =
        Methods.algorithms(calibration).stream().map(Technique::label).toList();
    return "%s (%s), %sfitted to %s."
        .formatted(
            Words.count(selected, "model"),
            String.join(", ", algorithms),
            candidates > selected
                ? "chosen from " + Words.count(candidates, "candidate") + " and "
                : "",
            Words.count(calibration.path("presences").asLong(), "presence"));
  }
}
