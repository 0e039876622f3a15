package org.rangecast.partition;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.event.OccurrencesCleaned;
import org.rangecast.model.event.SamplesPrepared;
import org.rangecast.model.event.StudyInputs;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.layers.ArrayStack;
import org.rangecast.model.layers.LayerSet;
import org.rangecast.model.layers.Scenario;
import org.rangecast.model.layers.ScenarioLayers;
import org.rangecast.model.layers.StoredStack;
import org.rangecast.model.layers.Time;
import org.rangecast.model.sample.Observations;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Variable;
import org.rangecast.partition.places.Sites;
import org.rangecast.runtime.local.Outcome;
import org.rangecast.stagetestkit.StageHarness;
import org.rangecast.testkit.Csv;

/** Synthetic layers and records, and runs of the stage on them. */
public final class Synthetic {
  /** From 10° to 40° east and from 0° to 10° north, in two tiles. */
  public static final Grid GRID = new Grid(10, 10, 0.1, 0.1, 300, 100, Crs.WGS84);

  /** The same extent in few cells, for tests that need no more. */
  private static final Grid COARSE = new Grid(10, 10, 0.5, 0.5, 60, 20, Crs.WGS84);

  private Synthetic() {}

  /** A finished run. */
  public record Run(StageHarness harness, Outcome<SamplesPrepared> outcome) {
    public Samples samples() {
      return read(outcome.fact().data().samples(), Samples.class);
    }

    public <T> T read(@Nullable ArtifactRef artifact, Class<T> type) {
      return harness.artifacts().read(Objects.requireNonNull(artifact), type);
    }

    public Csv csv(String path) {
      return harness.csv(outcome, path);
    }

    public Csv rows(String kind) {
      return csv("samples.csv").where("kind", kind);
    }

    public String warnings() {
      return String.join("\n", outcome.warnings());
    }
  }

  /** Heat is the longitude and rain the latitude; rain has no value south of 1° north. */
  public static ArrayStack layers(Grid grid) {
    return new ArrayStack(
        grid,
        new Predictors(
            List.of(
                Variable.continuous("heat"),
                Variable.continuous("rain"),
                Variable.category("soil")),
            new double[][] {
              cells(grid, (x, y) -> x),
              cells(grid, (x, y) -> y < 1 ? Double.NaN : y),
              cells(grid, (x, y) -> x < 25 ? 1 : 2)
            }));
  }

  public static double[] cells(Grid grid, DoubleBinaryOperator value) {
    double[] cells = new double[(int) grid.cells()];
    Arrays.setAll(
        cells,
        i -> value.applyAsDouble(grid.centreX(grid.columnOf(i)), grid.centreY(grid.rowOf(i))));
    return cells;
  }

  /** Presences at random between 15° and 30° east and 3° and 8° north. */
  public static Observations records(int count) {
    var random = new SplittableRandom(count);
    return records(random.doubles(count, 15, 30).toArray(), random.doubles(count, 3, 8).toArray());
  }

  public static Observations records(double[] x, double[] y) {
    return new Observations(
        "records",
        Collections.nCopies(x.length, SampleKind.PRESENCE),
        x,
        y,
        Crs.WGS84,
        null,
        null,
        null);
  }

  /** Places without predictors. */
  public static Sites places(SampleKind kind, double[] x, double[] y) {
    return Sites.of(kind, x, y, new Predictors(List.of(), new double[0][]));
  }

  /** Runs the stage on coarse synthetic layers, with this text as the partition section. */
  public static Run run(Path folder, String partition, Observations records) {
    return run(StageHarness.of(folder, "partition: " + partition), records, layers(COARSE));
  }

  /** The same on {@link #GRID}. */
  public static Run runFine(Path folder, String partition, Observations records) {
    return run(StageHarness.of(folder, "partition: " + partition), records, layers(GRID));
  }

  public static Run run(StageHarness harness, Observations records, @Nullable LayerStack layers) {
    ArtifactRef stored = layers == null ? null : store(harness, layers);
    return run(harness, records, new StudyInputs(stored, List.of(), null, null, 0));
  }

  public static Run run(StageHarness harness, Observations records, StudyInputs inputs) {
    var event = new OccurrencesCleaned(harness.artifacts().putJson(records), inputs);
    return new Run(harness, harness.run(new PartitionStage(), event));
  }

  /** Stores layers as the present and as one future. */
  public static ArtifactRef store(StageHarness harness, LayerStack layers) {
    ArtifactRef stack = StoredStack.store(harness.artifacts(), layers);
    var future = new ScenarioLayers(Scenario.of(Time.FUTURE, "2050", "ssp126", "A"), stack);
    return harness
        .artifacts()
        .putJson(new LayerSet(layers.grid(), layers.variables(), stack, List.of(future)));
  }
}
