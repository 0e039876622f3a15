package org.rangecast.cleaning.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.cells.NoData;
import org.rangecast.cleaning.cells.Repeats;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.Move;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.flags.Verdict;
import org.rangecast.cleaning.gazetteer.Gazetteer;
import org.rangecast.cleaning.gazetteer.Reference;
import org.rangecast.cleaning.records.Records;
import org.rangecast.cleaning.rows.Invalid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.study.Study;
import org.rangecast.model.table.Cells;

/**
 * A study's cleaning tests and decisions, checked against one another.
 *
 * @param named whether the user chose the tests, so that one without its reference is a fault
 */
public record CleaningPlan(
    List<Choice> tests,
    List<Combination> combinations,
    Force force,
    boolean saveRemoved,
    boolean named) {

  /** A test with its settings, under the name of its flag. */
  public record Choice(Flag kind, String name, RecordTest test, Action action) {}

  /** The file of the records that the user removed. No flag may take its name. */
  public static final String FORCED = "forced";

  private static final String TESTS = "/cleaning/tests";

  /** Reads a study's {@code cleaning}. {@code invalid} is added if it is left out. */
  public static CleaningPlan of(Study study) {
    List<Choice> tests = new ArrayList<>();
    Set<String> names = new HashSet<>(Set.of(FORCED));
    for (int i = 0; i < study.document().at(TESTS).size(); i++) {
      Choice choice = choice(study, TESTS + "/" + i);
      claim(study, TESTS + "/" + i, choice.name(), names);
      tests.add(choice);
    }
    if (tests.stream().noneMatch(choice -> choice.kind() == Flag.INVALID)) {
      claim(study, TESTS, Flag.INVALID.label(), names);
      tests.add(
          0, new Choice(Flag.INVALID, Flag.INVALID.label(), new Invalid(List.of()), Action.REMOVE));
    }
    var combinations = List.of(study.section("/cleaning/combine", Combination[].class));
    for (int i = 0; i < combinations.size(); i++) {
      for (String part : combinations.get(i).parts()) {
        if (!names.contains(part) || part.equals(FORCED)) {
          throw study.fault(
              "/cleaning/combine/" + i,
              "The flag " + Cells.quote(part) + " is not among the study's tests.",
              "Add its test, with action: warn if it should not remove records by itself.");
        }
      }
      claim(study, "/cleaning/combine/" + i, combinations.get(i).name(), names);
    }
    return new CleaningPlan(
        tests,
        combinations,
        study.section("/cleaning/force", Force.class),
        study.document().at("/cleaning/save_removed").asBoolean(),
        study.written(TESTS));
  }

  public boolean has(Flag kind) {
    return tests.stream().anyMatch(choice -> choice.kind() == kind);
  }

  public boolean needsLayers() {
    return tests.stream().anyMatch(choice -> choice.kind().needsLayers());
  }

  public boolean needsWholeTable() {
    return tests.stream().anyMatch(choice -> choice.test().needsWholeTable());
  }

  /** The name of the test that may move records, if there is one. */
  public @Nullable String movingTest() {
    return tests.stream()
        .filter(choice -> choice.test() instanceof NoData noData && noData.move() != null)
        .map(Choice::name)
        .findFirst()
        .orElse(null);
  }

  /**
   * Runs the tests. Their verdicts come in the study's order, and the combined flags after them.
   */
  public Verdicts flag(
      Records records, Gazetteer gazetteer, @Nullable LayerStack layers, long seed) {
    List<Verdict> verdicts = new ArrayList<>();
    List<Move> moves = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Choice choice : tests.stream().sorted(Comparator.comparing(Choice::kind)).toList()) {
      var context = new Context(gazetteer, layers, seed, List.copyOf(verdicts), List.copyOf(moves));
      Finding finding = choice.test().run(records, context);
      if (choice.kind() == Flag.INVALID) {
        records.invalidate(finding.flagged());
      }
      verdicts.add(
          new Verdict(
              choice.name(),
              choice.test().explanation(),
              choice.action() == Action.REMOVE,
              choice.test() instanceof Repeats,
              finding.notRun(),
              finding.flagged().toLongArray()));
      moves.addAll(finding.moves());
      warnings.addAll(finding.warnings());
    }
    List<String> order = tests.stream().map(Choice::name).toList();
    verdicts.sort(Comparator.comparingInt(verdict -> order.indexOf(verdict.flag())));
    combinations.forEach(combination -> verdicts.add(combination.of(verdicts)));
    return new Verdicts(records.rows(), verdicts, moves, warnings);
  }

  private static Choice choice(Study study, String pointer) {
    String label = study.document().at(pointer).fieldNames().next();
    JsonNode settings = study.document().at(pointer + "/" + label);
    Flag kind = Flag.labelled(label);
    Reference reference = kind.reference;
    if (reference != null
        && reference.onlyFromUser()
        && !study.has("/cleaning/references/" + reference.key())) {
      throw study.fault(
          pointer,
          "The test " + label + " needs a reference of your own.",
          "Name its file under cleaning.references."
              + reference.key()
              + ", or leave the test out.");
    } else if (kind.needsLayers() && study.written(TESTS) && !study.has("/layers")) {
      throw study.fault(
          pointer,
          "The test " + label + " needs layers.",
          "Add layers to the study, or leave the test out.");
    }
    return new Choice(
        kind,
        settings.path("name").asText(label),
        study.section(pointer + "/" + label, kind.test),
        settings.path("action").asText().equals("warn") ? Action.WARN : Action.REMOVE);
  }

  private static void claim(Study study, String pointer, String name, Set<String> names) {
    if (!names.add(name)) {
      throw study.fault(
          pointer,
          "The name " + name + " is taken by another flag.",
          "Leave one out, or give it a name of its own.");
    }
  }
}
