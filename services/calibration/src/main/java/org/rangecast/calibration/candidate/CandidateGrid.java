package org.rangecast.calibration.candidate;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.algorithm.TuningGrid;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.Study;

/** The candidates that a study names: for each entry, every setting on every set of variables. */
public final class CandidateGrid {
  /** Where a study names its models. */
  public static final String MODELS = "/calibration/models";

  private static final String LIMIT = "/calibration/max_fits";

  private record Entry(String pointer, TuningGrid settings, VariableSets sets, boolean pairs) {}

  private final Study study;
  private final List<Entry> entries;

  /**
   * Reads the study's entries for a table with these variables.
   *
   * @throws org.rangecast.model.fault.InputFault if an entry does not suit the variables
   */
  public CandidateGrid(Study study, List<Variable> variables) {
    this.study = study;
    entries =
        IntStream.range(0, study.document().at(MODELS).size())
            .mapToObj(index -> entry(MODELS + "/" + index, variables))
            .toList();
    for (Entry entry : entries) {
      if (entry.pairs != smallModels()) {
        throw study.fault(
            entry.pointer,
            "An ensemble of small models cannot be mixed with other models.",
            "Write `variables: pairs` in every entry, or in none.");
      }
    }
  }

  /** Whether it is an ensemble of small models, with one model for each pair of variables. */
  public boolean smallModels() {
    return entries.get(0).pairs;
  }

  /** Refuses a grid with more fits than the study allows, without making its candidates. */
  public void checkSize(int folds) {
    long limit = study.document().at(LIMIT).asLong();
    double candidates = entries.stream().mapToDouble(entry -> count(entry, limit)).sum();
    double fits = candidates * (folds + 1);
    if (fits > limit) {
      throw study.fault(
          MODELS,
          String.format(
              Locale.ROOT,
              "The grid has %s candidates, which need %s fits, and the limit is %,d.",
              amount(candidates),
              amount(fits),
              limit),
          "Use fewer predictors (drop collinear ones, or use calibration.components), raise"
              + " min_variables, or list fewer settings; or raise calibration.max_fits.");
    }
  }

  /** The distinct candidates: by entry, then by setting, then by set of variables. */
  public List<Candidate> candidates(TrainingSet wholeTable) {
    Set<Candidate> candidates = new LinkedHashSet<>();
    for (Entry entry : entries) {
      List<Candidate> own = new ArrayList<>();
      Map<Integer, List<List<String>>> setsByNeed = new HashMap<>();
      for (Algorithm algorithm : entry.settings.expand()) {
        for (List<String> variables :
            setsByNeed.computeIfAbsent(
                algorithm.leastContinuous(), need -> entry.sets.needing(need).list())) {
          own.add(new Candidate(algorithm.settledFor(wholeTable.select(variables)), variables));
        }
      }
      if (own.isEmpty()) {
        throw study.fault(
            entry.pointer,
            "No set of variables has enough continuous ones for this model.",
            "Lower min_continuous, leave out products, or add continuous predictors.");
      }
      candidates.addAll(own);
    }
    return List.copyOf(candidates);
  }

  /** Refuses a name at this place in the study that is none of the variables. */
  public static void checkNames(Study study, String pointer, List<Variable> variables) {
    List<String> known = variables.stream().map(Variable::name).toList();
    for (JsonNode name : study.document().at(pointer)) {
      if (!known.contains(name.asText())) {
        throw study.fault(
            pointer,
            "There is no predictor %s.".formatted(name.asText()),
            "Name some of: %s.".formatted(String.join(", ", known)));
      }
    }
  }

  private Entry entry(String pointer, List<Variable> variables) {
    JsonNode written = study.document().at(pointer);
    TuningGrid settings = TuningGrid.of(written, variables.size());
    String place = pointer + "/" + settings.algorithm();
    JsonNode keys = written.path(settings.algorithm());
    checkNames(study, place + "/variables", variables);
    boolean pairs = keys.path("variables").asText().equals("pairs");
    if (pairs && variables.size() < 3) {
      throw study.fault(
          place + "/variables",
          "An ensemble of small models needs three predictors, and there are %d."
              .formatted(variables.size()),
          "Add predictors, or use `variables: all`.");
    }
    return new Entry(place, settings, VariableSets.of(keys, variables), pairs);
  }

  private static double count(Entry entry, long limit) {
    // Too many settings to list are refused anyway, and an upper bound will do for the message.
    if (entry.settings.size() > Math.min(limit, 20_000)) {
      return entry.settings.size() * entry.sets.count();
    }
    return entry.settings.expand().stream()
        .mapToDouble(algorithm -> entry.sets.needing(algorithm.leastContinuous()).count())
        .sum();
  }

  private static String amount(double count) {
    return count < 1e15 ? String.format(Locale.ROOT, "%,.0f", count) : "more than 10^15";
  }
}
