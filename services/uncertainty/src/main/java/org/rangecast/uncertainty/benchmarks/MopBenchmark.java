package org.rangecast.uncertainty.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.metrics.extrapolation.Distance;
import org.rangecast.metrics.extrapolation.Mop;
import org.rangecast.model.sample.Predictors;
import org.rangecast.runtime.bench.Benchmark;

/** MOP's distance, building the index included. */
public final class MopBenchmark implements Benchmark {
  private static final int ROWS = 10_000;
  private static final int CELLS = 20_000;
  private static final int NEIGHBOURS = 100;

  /** What FNN's k-d tree gives for the reference data. */
  private static final double FNN_MEAN = 0.3559872;

  @Override
  public String name() {
    return "mop";
  }

  @Override
  public String description() {
    return "mean distance from 20,000 cells to their 100 nearest of 10,000 rows";
  }

  @Override
  public Workload prepare(@Nullable Path data, Path scratch) {
    double[][] layers =
        data == null ? synthetic() : completeCells(data.resolve("abies/somevar.tif"));
    double[][] rows = new double[layers.length][];
    double[][] cells = new double[layers.length][];
    for (int j = 0; j < layers.length; j++) {
      double[] layer = layers[j];
      double[] both = new double[ROWS + CELLS];
      Arrays.setAll(both, i -> i < ROWS ? layer[7 * i] : 1.05 * layer[1 + 3 * (i - ROWS)]);
      standardise(both);
      rows[j] = Arrays.copyOf(both, ROWS);
      cells[j] = Arrays.copyOfRange(both, ROWS, both.length);
    }
    return new Search(rows, cells, data != null);
  }

  private static final class Search implements Workload {
    private final double[][] rows;
    private final double[][] cells;
    private final boolean referenceData;
    private double[] distances = {};

    Search(double[][] rows, double[][] cells, boolean referenceData) {
      this.rows = rows;
      this.cells = cells;
      this.referenceData = referenceData;
    }

    @Override
    public void round() {
      distances = new Mop(rows, Distance.EUCLIDEAN, 100.0 * NEIGHBOURS / ROWS).distances(cells);
    }

    @Override
    public String check() {
      for (int cell = 0; cell < CELLS; cell += 200) {
        if (!(Math.abs(distances[cell] - plainDistance(cell)) < 1e-12)) {
          throw new IllegalStateException("cell " + cell + " differs from a search of every row");
        }
      }
      double mean = Arrays.stream(distances).average().orElseThrow();
      if (referenceData && !(Math.abs(mean - FNN_MEAN) < 1e-7)) {
        throw new IllegalStateException("the mean distance is " + mean + ", not " + FNN_MEAN);
      }
      return String.format(
          Locale.ROOT, "mean distance %.7f; 100 cells agree with a search of every row", mean);
    }

    private double plainDistance(int cell) {
      double[] squares = new double[ROWS];
      for (int j = 0; j < rows.length; j++) {
        for (int row = 0; row < ROWS; row++) {
          squares[row] += Math.pow(rows[j][row] - cells[j][cell], 2);
        }
      }
      return Arrays.stream(squares).sorted().limit(NEIGHBOURS).map(Math::sqrt).sum() / NEIGHBOURS;
    }
  }

  private static double[][] completeCells(Path file) {
    try (var raster = RasterFile.open(file)) {
      Predictors all = raster.readAll();
      return all.take(IntStream.range(0, all.rows()).filter(all::complete).toArray()).columns();
    }
  }

  /** Four variables that share a gradient, as climate layers do. */
  private static double[][] synthetic() {
    var random = new SplittableRandom(1);
    double[] gradient = random.doubles(7L * ROWS).toArray();
    double[][] layers = new double[4][];
    Arrays.setAll(
        layers,
        j ->
            Arrays.stream(gradient)
                .map(g -> Math.pow(g, j + 1) + 0.1 * random.nextGaussian())
                .toArray());
    return layers;
  }

  private static void standardise(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double sd =
        Math.sqrt(
            Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / (values.length - 1));
    Arrays.setAll(values, i -> (values[i] - mean) / sd);
  }
}
