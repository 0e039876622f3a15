package org.rangecast.calibration.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.Algorithms;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.runtime.bench.Benchmark;

/** Maxent with about 1,400 features on 10,000 background rows, for three species. */
public final class FitBenchmark implements Benchmark {
  private static final double LARGEST_GAP = 1e-6;

  @Override
  public String name() {
    return "fit";
  }

  @Override
  public String description() {
    return "Maxent (lqph) for three species on 10,000 background rows, to an optimality gap of 1e-6";
  }

  @Override
  public Workload prepare(@Nullable Path data, Path scratch) {
    List<TrainingSet> tables = WetTropics.tables(data);
    Algorithm maxent = Algorithms.of("maxent", Map.of("features", "lqph", "multiplier", 1));
    return new Workload() {
      private List<Fit> fits = List.of();

      @Override
      public void round() {
        fits = tables.stream().map(table -> maxent.fit(table, 0)).toList();
      }

      @Override
      public String check() {
        return fits.stream().map(FitBenchmark::checked).collect(Collectors.joining("\n"));
      }
    };
  }

  private static String checked(Fit fit) {
    double gap = Objects.requireNonNull(fit.optimalityGap());
    String line =
        String.format(
            Locale.ROOT,
            "objective %.9f, %d terms, optimality gap %.1e",
            fit.objective(),
            fit.parameters(),
            gap);
    if (!(gap <= LARGEST_GAP)) {
      throw new IllegalStateException("A fit stopped short of its optimum: " + line);
    }
    return line;
  }
}
