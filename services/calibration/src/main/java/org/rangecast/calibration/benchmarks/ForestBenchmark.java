package org.rangecast.calibration.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.Algorithms;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.runtime.bench.Benchmark;

/** A down-sampled forest for three species, grown and then applied to every row. */
public final class ForestBenchmark implements Benchmark {
  /** What ranger takes for 13 predictors. */
  private static final int MTRY = 3;

  /** A presence is drawn for 63 % of the trees, and a pure tree gives its own rows their class. */
  private static final double LEAST_AT_PRESENCES = 0.63;

  @Override
  public String name() {
    return "forest";
  }

  @Override
  public String description() {
    return "1000 down-sampled trees for three species, then all 10,000 rows predicted";
  }

  @Override
  public Workload prepare(@Nullable Path data, Path scratch) {
    List<TrainingSet> tables = WetTropics.tables(data);
    Algorithm forest =
        Algorithms.of("forest", Map.of("trees", 1000, "mtry", MTRY, "down_sample", true));
    return new Workload() {
      private List<double[]> predictions = List.of();

      @Override
      public void round() {
        predictions =
            tables.stream().map(t -> forest.fit(t, 1).model().predict(t.predictors())).toList();
      }

      @Override
      public String check() {
        return IntStream.range(0, tables.size())
            .mapToObj(s -> checked(predictions.get(s), tables.get(s).presences().length))
            .collect(Collectors.joining("\n"));
      }
    };
  }

  private static String checked(double[] votes, int presences) {
    double present = Arrays.stream(votes, 0, presences).average().orElseThrow();
    double background = Arrays.stream(votes, presences, votes.length).average().orElseThrow();
    String line =
        String.format(
            Locale.ROOT,
            "mean vote %.3f at presences, %.3f in the background",
            present,
            background);
    if (!(present > LEAST_AT_PRESENCES && background < 0.5)) {
      throw new IllegalStateException("The forest does not tell the classes apart: " + line);
    }
    return line;
  }
}
