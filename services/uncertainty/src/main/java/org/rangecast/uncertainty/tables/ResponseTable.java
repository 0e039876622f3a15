package org.rangecast.uncertainty.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.table.CsvOutput;
import org.rangecast.uncertainty.extrapolation.Findings;
import org.rangecast.uncertainty.extrapolation.Training;

/**
 * The output {@code responses.csv}: the maps' response to each continuous variable in use, across
 * both its training range and a scenario's, under the maps' extrapolation rule. The other variables
 * are held at the presences' mean, or commonest level.
 */
record ResponseTable(Consensus consensus, Training training, Map<String, Findings> findings) {
  private static final int STEPS = 60;

  private record Point(String scenario, String variable, double value, boolean outside) {}

  void write(OutputStream out) throws IOException {
    List<Point> points = new ArrayList<>();
    List<String> variables = training.names().continuous();
    findings.forEach(
        (scenario, found) ->
            IntStream.range(0, variables.size())
                .filter(j -> training.used().contains(variables.get(j)))
                .forEach(
                    j -> points.addAll(curve(scenario, variables.get(j), found.extents().get(j)))));
    double[] suitability = consensus.at(environments(points));
    List<String> header = List.of("scenario", "variable", "value", "suitability", "outside");
    try (var csv = new CsvOutput(out, header)) {
      for (int i = 0; i < points.size(); i++) {
        Point point = points.get(i);
        csv.row(point.scenario, point.variable, point.value, suitability[i], point.outside);
      }
    }
  }

  private List<Point> curve(String scenario, String variable, Findings.Extent extent) {
    DoubleSummaryStatistics seen =
        Arrays.stream(training.table().column(variable)).summaryStatistics();
    double from = Math.min(seen.getMin(), extent.min());
    double to = Math.max(seen.getMax(), extent.max());
    DoubleStream steps = IntStream.range(0, STEPS).mapToDouble(i -> from + i * (to - from) / STEPS);
    return DoubleStream.concat(steps, DoubleStream.of(seen.getMin(), seen.getMax(), to))
        .distinct()
        .sorted()
        .mapToObj(v -> new Point(scenario, variable, v, v < seen.getMin() || v > seen.getMax()))
        .toList();
  }

  private Predictors environments(List<Point> points) {
    Predictors presences = consensus.rowsOf(SampleKind.PRESENCE);
    double[][] columns = new double[presences.variables().size()][];
    for (int j = 0; j < columns.length; j++) {
      String name = presences.variables().get(j).name();
      double[] values = presences.columns()[j];
      double held =
          presences.variables().get(j).categorical()
              ? commonest(values)
              : Arrays.stream(values).average().orElseThrow();
      columns[j] =
          points.stream().mapToDouble(p -> p.variable.equals(name) ? p.value : held).toArray();
    }
    return new Predictors(presences.variables(), columns);
  }

  /** The lowest level, on a tie. */
  private static double commonest(double[] levels) {
    Map<Double, Integer> counts = new LinkedHashMap<>();
    Arrays.stream(levels).sorted().forEach(level -> counts.merge(level, 1, Integer::sum));
    return counts.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
  }
}
