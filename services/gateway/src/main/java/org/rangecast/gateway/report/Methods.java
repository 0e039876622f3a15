package org.rangecast.gateway.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A paragraph that says what was done for a species, to start a paper's methods from. */
record Methods(String paragraph, List<String> references) {
  /**
   * @param files the species' outputs, which tell which measures of extrapolation were made
   */
  static Methods of(Findings findings, Set<String> files, JsonNode study, String version) {
    var draft = new Draft();
    draft.cleaning(findings.cleaning());
    draft.samples(findings.partition());
    if (findings.biasCorrected()) {
      draft.say(
          "To correct sampling bias, the background was replaced by the places where similar species were recorded, with some random ones%s.",
          draft.cite(Citation.PHILLIPS_2009));
    }
    draft.models(findings.calibration(), study.path("calibration"));
    draft.maps(findings);
    draft.extrapolation(files);
    draft.say(
        "The analysis was run with %s%s.",
        ("Rangecast " + version).strip(),
        study.has("seed") ? " and the random seed " + study.path("seed").asText() : "");
    return new Methods(
        Words.sentences(draft.sentences.stream()),
        draft.cited.stream().map(Citation::reference).toList());
  }

  /** The algorithms of the selected models, each once. */
  static List<Technique> algorithms(JsonNode calibration) {
    return texts(calibration.path("selected"), "algorithm")
        .distinct()
        .map(Technique::named)
        .toList();
  }

  private static Stream<String> texts(JsonNode objects, String key) {
    return objects.valueStream().map(object -> object.path(key).asText());
  }

  private static final class Draft {
    private static final Set<String> GAZETTEER_TESTS =
        Set.of("capital", "centroid", "institution", "sea", "outlier", "country");

    private final List<String> sentences = new ArrayList<>();
    private final Set<Citation> cited = EnumSet.noneOf(Citation.class);

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    void say(String sentence, Object... values) {
      sentences.add(sentence.formatted(values));
    }

    String cite(@Nullable Citation source) {
      if (source == null) {
        return "";
      }
      cited.add(source);
      return " (" + source.inText() + ")";
    }

    void cleaning(JsonNode summary) {
      if (summary.isMissingNode()) {
        return;
      }
      List<String> tests =
          summary
              .path("tests")
              .valueStream()
              .filter(test -> !test.has("not_run"))
              .map(test -> test.path("flag").asText())
              .toList();
      boolean afterZizka = tests.stream().anyMatch(GAZETTEER_TESTS::contains);
      say(
          "We screened %s with the %s %s%s; %s were kept.",
          Words.count(summary.path("records").asLong(), "occurrence record"),
          tests.size() == 1 ? "test" : "tests",
          Words.list(tests.stream().map(test -> "‘" + test + "’").toList()),
          cite(afterZizka ? Citation.ZIZKA_2019 : null),
          Words.whole(summary.path("kept").asLong()));
      long forced = summary.path("forced_in").asLong() + summary.path("forced_out").asLong();
      if (forced > 0) {
        say("We overrode the tests for %s.", Words.count(forced, "record"));
      }
    }

    void samples(JsonNode summary) {
      if (summary.isMissingNode()) {
        return;
      }
      summary.path("notes").forEach(note -> sentences.add(note.asText()));
      List<String> rows =
          Stream.of(
                  Words.count(summary.path("presences").asLong(), "presence"),
                  Words.count(summary.path("absences").asLong(), "absence"),
                  Words.count(summary.path("background").asLong(), "background point"))
              .filter(count -> !count.startsWith("0 "))
              .toList();
      say(
          "The calibration table held %s, with the predictors %s.",
          Words.list(rows),
          Words.list(summary.path("variables").valueStream().map(JsonNode::asText).toList()));
    }

    void models(JsonNode summary, JsonNode settings) {
      if (summary.isMissingNode()) {
        return;
      }
      int selected = summary.path("selected").size();
      int candidates = summary.path("candidates").asInt();
      if (candidates > selected) {
        selection(summary, settings.path("select"));
      }
      List<String> algorithms =
          algorithms(summary).stream().map(each -> each.label() + cite(each.source())).toList();
      say("The final %s used %s.", selected == 1 ? "model" : "models", Words.list(algorithms));
      int replicates = summary.path("replicates").asInt();
      if (replicates > 1) {
        say("%s was fitted in %d replicates.", selected == 1 ? "It" : "Each", replicates);
      }
      if (summary.has("ensemble")) {
        say(
            "Predictions were combined in an ensemble by their %s%s.",
            summary.path("ensemble").asText().replace('_', ' '), cite(Citation.ARAUJO_2007));
      } else if (selected > 1 || replicates > 1) {
        say("Predictions are the %s of all fits.", summary.path("statistic").asText());
      }
      String rule = summary.path("threshold_rule").asText();
      say(
          "A place was called suitable at %s or more%s (%s).",
          Words.number(summary.path("threshold").asDouble()),
          summary.has("ensemble") ? "" : " on the " + summary.path("scale").asText() + " scale",
          rule.equals("omission")
              ? "the threshold that omits %s%% of the presences"
                  .formatted(Words.number(summary.path("omission_percent").asDouble()))
              : "threshold rule ‘" + rule + "’");
    }

    private void selection(JsonNode summary, JsonNode rule) {
      String among =
          "Of %s we selected %d"
              .formatted(
                  Words.count(summary.path("candidates").asLong(), "candidate model"),
                  summary.path("selected").size());
      if (rule.has("best")) {
        say(
            "%s, the best of each algorithm by cross-validated ‘%s’.",
            among, rule.path("best").asText());
      } else if (summary.path("selected").valueStream().anyMatch(Draft::chosenByAic)) {
        say(
            "%s by partial ROC%s, omission of at most %s%% and AICc within %s of the lowest%s, in that order%s.",
            among,
            cite(Citation.PETERSON_2008),
            Words.number(summary.path("omission_percent").asDouble()),
            Words.number(rule.path("delta_aicc").asDouble()),
            cite(Citation.WARREN_2011),
            cite(Citation.COBOS_2019));
      } else {
        say("%s.", among);
      }
      if (summary.path("fallback").asBoolean()) {
        say("No candidate met every criterion, so those nearest to doing so were taken.");
      }
    }

    private static boolean chosenByAic(JsonNode model) {
      return model.path("reason").asText().contains("AIC");
    }

    void maps(Findings findings) {
      JsonNode index = findings.maps();
      if (index.isMissingNode()) {
        return;
      }
      int others = index.path("scenarios").size() - 1;
      say(
          "We projected to the present%s, %s.",
          others > 0 ? " and " + Words.count(others, "other scenario") : "",
          switch (index.path("extrapolation").asText()) {
            case "clamp" -> "clamping variables to their training range";
            case "none" -> "setting suitability to 0 beyond the training range";
            default -> "extrapolating freely";
          });
      if (index.has("overprediction")) {
        say(
            "Overprediction was corrected by the method ‘%s’%s.",
            index.path("overprediction").path("method").asText(), cite(Citation.MENDES_2020));
      }
    }

    void extrapolation(Set<String> files) {
      List<String> measures = new ArrayList<>();
      if (files.contains("uncertainty/present/mop-basic.tif")) {
        measures.add("mobility-oriented parity" + cite(Citation.OWENS_2013));
      }
      if (files.contains("uncertainty/present/mess.tif")) {
        measures.add("multivariate environmental similarity" + cite(Citation.ELITH_2010));
      }
      if (files.contains("uncertainty/present/shape.tif")) {
        measures.add("Shape" + cite(Citation.VELAZCO_2024));
      }
      if (!measures.isEmpty()) {
        say("Extrapolation was assessed by %s.", Words.list(measures));
      }
    }
  }
}
