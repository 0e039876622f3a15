package org.rangecast.calibration.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rangecast.calibration.consensus.Consensus;
import org.rangecast.calibration.consensus.Lineup;
import org.rangecast.calibration.consensus.Member;
import org.rangecast.calibration.consensus.Places;
import org.rangecast.calibration.inspection.ResponseGrid;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.SelectedModel;
import org.rangecast.model.fitted.FittedModel;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.table.CsvOutput;

/** Writes the response curves and surfaces, as suitability from 0 to 1 and without clamping. */
final class ResponseTables {
  private record Curve(String fit, double[] values) {}

  private final Lineup lineup;
  private final ResponseGrid grid;
  private final List<ResponseGrid.Point> points;
  private final Places places;

  ResponseTables(Lineup lineup, ResponseGrid grid) {
    this.lineup = lineup;
    this.grid = grid;
    points = grid.points();
    places = lineup.table().at(grid.curves());
  }

  /** Each model's curve, with its spread over the replicates or, without any, over the folds. */
  void curves(OutputStream out) throws IOException {
    var header =
        List.of("model", "variable", "value", "label", "inside", "suitability", "low", "high");
    try (var csv = new CsvOutput(out, header)) {
      for (Consensus model : lineup.shown()) {
        double[] middle = model.at(places);
        List<Curve> replicates = replicates(model);
        List<Curve> spread = replicates.isEmpty() ? folds(model) : replicates;
        for (int i : pointsOf(model)) {
          ResponseGrid.Point point = points.get(i);
          Variable variable = point.range().variable();
          var range = spread.stream().mapToDouble(curve -> curve.values[i]).summaryStatistics();
          csv.row(
              model.id(),
              variable.name(),
              point.value(),
              label(variable, point.value()),
              point.range().contains(point.value()),
              middle[i],
              Math.min(middle[i], range.getMin()),
              Math.max(middle[i], range.getMax()));
        }
      }
    }
  }

  /** The curve of every single fit; of an ensemble, those of its members combined. */
  void fits(OutputStream out) throws IOException {
    try (var csv =
        new CsvOutput(out, List.of("model", "fit", "variable", "value", "suitability"))) {
      boolean pooled = lineup.chosen().modelSet().ensemble() == null;
      for (Consensus model : pooled ? lineup.shown() : List.of(lineup.chosen())) {
        List<Curve> curves = new ArrayList<>();
        curves.add(combined(model, "full", member -> at(member.model().full())));
        curves.addAll(replicates(model));
        curves.addAll(folds(model));
        for (Curve curve : curves) {
          for (int i : pointsOf(model)) {
            String variable = points.get(i).range().variable().name();
            csv.row(model.id(), curve.fit, variable, points.get(i).value(), curve.values[i]);
          }
        }
      }
    }
  }

  /** The final model's surface for each pair of these variables. */
  void surfaces(OutputStream out, List<String> variables) throws IOException {
    var header = List.of("first", "second", "first_value", "second_value", "suitability");
    try (var csv = new CsvOutput(out, header)) {
      for (int i = 0; i < variables.size(); i++) {
        String first = variables.get(i);
        for (String second : variables.subList(i + 1, variables.size())) {
          Predictors surface = grid.surface(first, second);
          double[] values = lineup.chosen().at(lineup.table().at(surface));
          for (int row = 0; row < values.length; row++) {
            csv.row(
                first,
                second,
                surface.column(first)[row],
                surface.column(second)[row],
                values[row]);
          }
        }
      }
    }
  }

  /** A category's text, or its code; nothing for a continuous variable. */
  static String label(Variable variable, double code) {
    if (!variable.categorical()) {
      return "";
    }
    return code >= 0 && code < variable.labels().size()
        ? variable.labels().get((int) code)
        : CsvOutput.number(code);
  }

  private int[] pointsOf(Consensus model) {
    List<String> variables =
        model.members().stream().flatMap(m -> m.candidate().variables().stream()).toList();
    return IntStream.range(0, points.size())
        .filter(i -> variables.contains(points.get(i).range().variable().name()))
        .toArray();
  }

  private List<Curve> replicates(Consensus model) {
    SelectedModel first = model.members().get(0).model();
    return IntStream.range(0, first.replicates().size())
        .mapToObj(
            r -> combined(model, "replicate-" + (r + 1), m -> at(m.model().replicates().get(r))))
        .toList();
  }

  private List<Curve> folds(Consensus model) {
    return IntStream.range(0, model.members().get(0).fits().foldCurves().size())
        .mapToObj(f -> combined(model, "fold-" + (f + 1), m -> m.fits().foldCurves().get(f)))
        .toList();
  }

  private Curve combined(Consensus model, String fit, Function<Member, double[]> curve) {
    double[][] perMember = model.members().stream().map(curve).toArray(double[][]::new);
    return new Curve(fit, model.combine(perMember, lineup.settings().statistic()));
  }

  private double[] at(FittedModel fit) {
    return places.of(fit, MapScale.CLOGLOG);
  }
}
