package org.rangecast.uncertainty.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangecast.model.table.CsvOutput;
import org.rangecast.uncertainty.extrapolation.Findings;
import org.rangecast.uncertainty.extrapolation.Findings.Extent;
import org.rangecast.uncertainty.extrapolation.Towards;
import org.rangecast.uncertainty.extrapolation.Training;

/** Each variable's extent in each scenario against its training range, as tables and warnings. */
record RangeTable(Training training, Map<String, Findings> findings) {
  /** A variable in use is warned of when more than this percentage of a map is beyond its range. */
  private static final double WARNING_PERCENT = 25;

  private static final int MOST_NAMED = 3;
  private static final List<String> HEADER =
      List.of(
          ("scenario variable training_min training_max scenario_min scenario_max cells_below"
                  + " cells_above percent_outside")
              .split(" "));

  /** Writes {@code ranges.csv}. */
  void write(OutputStream out) throws IOException {
    List<String> variables = variables();
    try (var csv = new CsvOutput(out, HEADER)) {
      findings.forEach(
          (scenario, found) -> {
            for (int j = 0; j < variables.size(); j++) {
              csv.row(row(scenario, variables.get(j), found.extents().get(j)));
            }
          });
    }
  }

  boolean hasCodes() {
    return findings.values().stream()
        .anyMatch(found -> !found.lowCodes().isEmpty() || !found.highCodes().isEmpty());
  }

  /** Writes {@code mop-codes.csv}, which spells out the codes that occur in detailed MOP's maps. */
  void writeCodes(OutputStream out) throws IOException {
    try (var csv =
        new CsvOutput(out, List.of("scenario", "towards", "code", "variables", "cells"))) {
      findings.forEach(
          (scenario, found) -> {
            for (Towards end : Towards.values()) {
              new TreeMap<>(end == Towards.LOW ? found.lowCodes() : found.highCodes())
                  .forEach((code, cells) -> csv.row(scenario, end, code, namesIn(code), cells));
            }
          });
    }
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<String> variables = variables();
    for (int j = 0; j < variables.size(); j++) {
      String variable = variables.get(j);
      boolean categorical = categorical(variable);
      List<String> scenarios = scenariosAbove(j, categorical ? 0 : WARNING_PERCENT);
      if (scenarios.isEmpty() || !training.used().contains(variable)) {
        continue;
      }
      String where =
          scenarios.size() > MOST_NAMED
              ? scenarios.size() + " scenarios"
              : String.join(", ", scenarios);
      warnings.add(
          categorical
              ? "%s has levels that the models never saw, in %s. Suitability there is extrapolation."
                  .formatted(variable, where)
              : ("%s is outside its training range in over a quarter of the map, in %s. Suitability"
                      + " there is extrapolation.")
                  .formatted(variable, where));
    }
    return warnings;
  }

  private List<String> scenariosAbove(int variable, double percent) {
    return findings.entrySet().stream()
        .filter(entry -> percentOutside(entry.getValue().extents().get(variable)) > percent)
        .map(Map.Entry::getKey)
        .toList();
  }

  private List<Object> row(String scenario, String variable, Extent extent) {
    List<Object> row = new ArrayList<>(List.of(scenario, variable));
    if (categorical(variable)) {
      row.addAll(Collections.nCopies(5, Double.NaN));
    } else {
      var seen = Arrays.stream(training.table().column(variable)).summaryStatistics();
      Collections.addAll(row, seen.getMin(), seen.getMax());
      row.add(extent.cells() == 0 ? Double.NaN : extent.min());
      row.add(extent.cells() == 0 ? Double.NaN : extent.max());
      row.add(extent.below());
    }
    Collections.addAll(row, extent.above(), percentOutside(extent));
    return row;
  }

  private List<String> namesIn(long code) {
    List<String> continuous = training.names().continuous();
    return IntStream.range(0, continuous.size())
        .filter(j -> (code & Towards.worth(j)) != 0)
        .mapToObj(continuous::get)
        .toList();
  }

  private boolean categorical(String variable) {
    return training.names().categorical().contains(variable);
  }

  private List<String> variables() {
    Training.Names names = training.names();
    return Stream.concat(names.continuous().stream(), names.categorical().stream()).toList();
  }

  private static double percentOutside(Extent extent) {
    return 100.0 * (extent.below() + extent.above()) / extent.cells();
  }
}
