package org.rangecast.partition.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Split;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.table.CsvOutput;
import org.rangecast.partition.folds.LayoutScore;
import org.rangecast.partition.places.Column;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.variables.Collinearity;
import org.rangecast.partition.variables.Histogram;
import org.rangecast.partition.variables.Moments;

/** Writes the stage's output tables. */
record Tables(Job job) {
  /** Where pairs are flagged, unless the study sets its own limit on correlation. */
  private static final double HIGH_CORRELATION = 0.7;

  /** One row per sample, with a column of folds for each round of splits. */
  void samples(String path, Sites all, List<Split> splits) {
    int rounds = splits.stream().mapToInt(Split::repeat).max().orElse(0);
    List<String> header = new ArrayList<>(List.of("x", "y", "kind"));
    for (int round = 1; round <= rounds; round++) {
      header.add(round == 1 ? "fold" : "fold_" + round);
    }
    if (all.weights() != null) {
      header.add("weight");
    }
    Set<String> own = Set.copyOf(header);
    Set<String> taken = new HashSet<>(header);
    taken.addAll(all.values().names());
    for (String name : all.values().names()) {
      String free = name;
      while (own.contains(name) && !taken.add(free)) {
        free = "input_" + free;
      }
      header.add(free);
    }
    write(
        path,
        header,
        csv -> {
          for (int row = 0; row < all.rows(); row++) {
            csv.row(cells(all, row, splits, rounds));
          }
        });
  }

  /** Each variable's distribution, in the area's bins if it has some. */
  void histograms(Sites all, List<Histogram> ofArea) {
    List<Sites> byKind = Arrays.stream(SampleKind.values()).map(all::only).toList();
    write(
        "histograms.csv",
        List.of("variable", "from", "to", "label", "presences", "absences", "background", "area"),
        csv -> {
          for (int j = 0; j < all.values().variables().size(); j++) {
            histogram(csv, Column.of(all.values(), j), byKind, ofArea);
          }
        });
  }

  void novelties(List<FoldNovelty> found, Sites all) {
    write(
        "fold-ranges.csv",
        List.of("row", "kind", "repeat", "fold", "variables"),
        csv ->
            found.forEach(
                f ->
                    csv.row(
                        f.row() + 1,
                        all.kinds().get(f.row()),
                        f.split().repeat(),
                        f.split().fold(),
                        f.variables().stream().map(Variable::name).toList())));
  }

  void layouts(List<LayoutScore> candidates) {
    write(
        "fold-candidates.csv",
        List.of(
            "candidate",
            "value",
            "autocorrelation",
            "dissimilarity",
            "sd_presences",
            "sd_absences",
            "chosen"),
        csv -> {
          int number = 1;
          for (LayoutScore c : candidates) {
            csv.row(
                number++,
                c.value(),
                c.autocorrelation(),
                c.dissimilarity(),
                c.sdPresences(),
                c.sdAbsences(),
                c.chosen());
          }
        });
  }

  void collinearity(List<Collinearity.Verdict> verdicts, Moments moments, Collinearity rule) {
    write(
        "collinearity.csv",
        List.of("variable", "kept", "vif", "reason"),
        csv -> verdicts.forEach(v -> csv.row(v.variable(), v.kept(), v.vif(), v.reason())));
    double limit =
        rule.method() == Collinearity.Method.CORRELATION ? rule.limit() : HIGH_CORRELATION;
    List<String> names = moments.names();
    write(
        "correlations.csv",
        List.of("first", "second", "correlation", "flagged"),
        csv -> {
          for (int j = 0; j < names.size(); j++) {
            for (int k = j + 1; k < names.size(); k++) {
              double r = moments.correlations()[j][k];
              csv.row(names.get(j), names.get(k), r, Math.abs(r) > limit);
            }
          }
        });
  }

  void summary(Summary summary) {
    var pretty = Json.MAPPER.writerWithDefaultPrettyPrinter();
    job.journal()
        .outputs
        .put("summary.json", job.work().put(out -> out.write(pretty.writeValueAsBytes(summary))));
  }

  private static List<Object> cells(Sites all, int row, List<Split> splits, int rounds) {
    List<Object> cells = new ArrayList<>(List.of(all.x()[row], all.y()[row], all.kinds().get(row)));
    List<List<Integer>> folds = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      folds.add(new ArrayList<>());
    }
    for (Split split : splits) {
      if (split.timesTrained()[row] == 0) {
        folds.get(split.repeat() - 1).add(split.fold());
      }
    }
    cells.addAll(folds);
    if (all.weights() != null) {
      cells.add(all.weights()[row]);
    }
    for (int j = 0; j < all.values().variables().size(); j++) {
      Variable variable = all.values().variables().get(j);
      double value = all.values().columns()[j][row];
      cells.add(variable.labels().isEmpty() ? (Object) value : Column.text(variable, value));
    }
    return cells;
  }

  private static void histogram(
      CsvOutput csv, Column column, List<Sites> byKind, List<Histogram> ofArea) {
    Variable variable = column.variable();
    Histogram area =
        ofArea.stream().filter(h -> h.variable().equals(variable)).findFirst().orElse(null);
    Histogram bins =
        area == null
            ? Histogram.of(column, 1)
            : variable.categorical() ? area.withLevels(column) : area;
    List<int[]> counts =
        byKind.stream().map(sites -> bins.count(sites.values().column(variable.name()))).toList();
    for (int bin = 0; bin < bins.starts().length; bin++) {
      csv.row(
          variable.name(),
          bins.starts()[bin],
          bins.endOf(bin),
          variable.categorical() ? Column.text(variable, bins.starts()[bin]) : null,
          counts.get(0)[bin],
          counts.get(1)[bin],
          counts.get(2)[bin],
          area == null ? Double.NaN : bins.counts()[bin]);
    }
  }

  private void write(String path, List<String> header, Consumer<CsvOutput> rows) {
    var content =
        job.work()
            .put(
                out -> {
                  try (var csv = new CsvOutput(out, header)) {
                    rows.accept(csv);
                  }
                });
    job.journal().outputs.put(path, content);
  }
}
