package org.rangecast.calibration.algorithm;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Variable;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

/** The reference data as training sets. */
public final class ReferenceTables {
  private static final List<String> CATEGORIES = List.of("SoilType", "ecoreg", "landform");
  private static final Map<String, Csv> READ = new ConcurrentHashMap<>();

  private ReferenceTables() {}

  /** A reference file, read once. */
  public static Csv csv(String name) {
    return READ.computeIfAbsent(name, Reference::csv);
  }

  /** The table of a case named like {@code myrcia_lq_1_cat} or {@code bradypus_l_nocat}. */
  public static TrainingSet ofCase(String name) {
    boolean myrcia = name.startsWith("myrcia");
    Csv table = csv(myrcia ? "data/myrcia/calibration.csv" : "data/bradypus/bradypus.csv");
    List<String> variables =
        table.header().stream()
            .skip(myrcia ? 5 : 2)
            .filter(column -> name.endsWith("_cat") || !CATEGORIES.contains(column))
            .toList();
    return of(table, myrcia ? "pr_bg" : "presence", SampleKind.BACKGROUND, variables);
  }

  public static TrainingSet of(Csv table, String response, SampleKind zeros, List<String> names) {
    List<SampleKind> kinds =
        Arrays.stream(table.numbers(response))
            .mapToObj(y -> y == 1 ? SampleKind.PRESENCE : zeros)
            .toList();
    return new TrainingSet(predictors(table, names), kinds, null);
  }

  public static Predictors predictors(Csv table, List<String> names) {
    return new Predictors(
        names.stream()
            .map(name -> new Variable(name, CATEGORIES.contains(name), List.of()))
            .toList(),
        names.stream().map(table::numbers).toArray(double[][]::new));
  }
}
