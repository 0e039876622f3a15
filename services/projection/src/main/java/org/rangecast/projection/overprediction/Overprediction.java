package org.rangecast.projection.overprediction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.geo.raster.cog.Cog;
import org.rangecast.geo.raster.cog.MapSpec;
import org.rangecast.mapping.DrawnMap;
import org.rangecast.mapping.MapFile;
import org.rangecast.metrics.Predictions;
import org.rangecast.metrics.ThresholdRule;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.event.SampleData;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.layers.PointValues;
import org.rangecast.model.sample.Observations;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.TaskKind;
import org.rangecast.runtime.stage.Work;
import org.rangecast.runtime.stage.Workspace;

/**
 * Corrects finished maps for overprediction by the unthinned records (Mendes et al. 2020). A patch
 * can span a whole map, so each map is one task, which keeps its patches in scratch files.
 */
public final class Overprediction {
  private static final String POINTER = "/projection/overprediction";
  private static final Step<Threshold> THRESHOLD =
      new Step<>("overprediction-threshold", 1, Threshold.class);
  private static final TaskKind<Task, Result> CORRECT =
      new TaskKind<>(
          new Step<>("overprediction", 1, Result.class), Task.class, Overprediction::run);

  record Threshold(double value) {}

  record Task(
      ArtifactRef map,
      MapSpec spec,
      ArtifactRef occurrences,
      OverpredictionSettings settings,
      double threshold) {}

  record Result(ArtifactRef map, Correction correction) {}

  /** A corrected map, under the name of the original. */
  public record Corrected(DrawnMap map, Correction correction) {}

  private Overprediction() {}

  public static List<TaskKind<?, ?>> tasks() {
    return List.of(CORRECT);
  }

  /**
   * Corrects each map.
   *
   * @param maps the present first
   * @param mapThreshold used unless the settings give their own
   */
  public static List<Corrected> correct(
      Work work,
      OverpredictionSettings settings,
      SampleData data,
      List<DrawnMap> maps,
      double mapThreshold) {
    MapSpec spec = maps.get(0).file().spec();
    var records = work.read(data.occurrences(), Observations.class);
    if (Presences.of(records, spec.grid()).places().isEmpty()) {
      throw work.study()
          .fault(
              POINTER,
              "The correction needs presences with coordinates on the layers, and there are none.",
              "Give the records coordinates, or remove this setting.");
    }
    double threshold = threshold(work, settings, data, maps.get(0).content(), mapThreshold);
    List<Task> tasks =
        maps.stream()
            .map(map -> new Task(map.content(), spec, data.occurrences(), settings, threshold))
            .toList();
    List<Result> results = work.fanOut(CORRECT, tasks);
    if (Integer.valueOf(0).equals(results.get(0).correction().patchesWithPresence())) {
      work.warn(
          "No presence lies in a suitable cell, so the correction for overprediction left nothing"
              + " of the present map. Lower its threshold.");
    }
    return IntStream.range(0, maps.size())
        .mapToObj(
            i ->
                new Corrected(
                    new DrawnMap(maps.get(i).file(), results.get(i).map(), maps.get(i).tally()),
                    results.get(i).correction()))
        .toList();
  }

  /** The original map, under the name that it has beside the corrected one. */
  public static DrawnMap uncorrected(DrawnMap map) {
    var file =
        new MapFile(
            "suitability-uncorrected.tif",
            "Suitability before correction",
            map.file().spec(),
            false);
    return new DrawnMap(file, map.content(), map.tally());
  }

  private static Result run(Task task, Workspace workspace) {
    workspace.progress("correcting overprediction");
    var records = workspace.read(task.occurrences(), Observations.class);
    try (var map = RasterFile.open(workspace.file(task.map()))) {
      var presences = Presences.of(records, map.grid());
      var corrected =
          CorrectedMap.of(map, presences, task.settings(), task.threshold(), workspace.scratch());
      return new Result(
          workspace.put(out -> Cog.write(task.spec(), corrected, out)),
          corrected.kept().correction());
    }
  }

  private static double threshold(
      Work work,
      OverpredictionSettings settings,
      SampleData data,
      ArtifactRef map,
      double otherwise) {
    ThresholdRule rule = settings.rule();
    if (rule == null) {
      Double number = settings.number();
      return number == null ? otherwise : number;
    }
    return work.derive(
            THRESHOLD,
            List.of(map, data.occurrences(), data.samples(), rule, settings.sensitivity()),
            () -> {
              double value = rule.threshold(atRecords(work, data, map), settings.sensitivity());
              if (Double.isNaN(value)) {
                throw work.study()
                    .fault(
                        POINTER + "/threshold",
                        "This rule needs presences, and absences or background, on the map.",
                        "Give a number, or leave the threshold out.");
              }
              return new Threshold(value);
            })
        .value();
  }

  /** The map's values at the presences, and at the absences or else the background. */
  private static Predictions atRecords(Work work, SampleData data, ArtifactRef stored) {
    var records = work.read(data.occurrences(), Observations.class);
    var samples = work.read(data.samples(), Samples.class);
    int[] absences = samples.rowsOf(SampleKind.ABSENCE);
    int[] zeros = absences.length > 0 ? absences : samples.rowsOf(SampleKind.BACKGROUND);
    try (var map = RasterFile.open(work, stored)) {
      var places = Presences.of(records, map.grid()).places();
      return Predictions.of(
          valuesAt(
              map,
              places.stream().mapToDouble(place -> place.x).toArray(),
              places.stream().mapToDouble(place -> place.y).toArray()),
          valuesAt(
              map,
              Arrays.stream(zeros).mapToDouble(row -> samples.x()[row]).toArray(),
              Arrays.stream(zeros).mapToDouble(row -> samples.y()[row]).toArray()));
    }
  }

  private static double[] valuesAt(LayerStack map, double[] x, double[] y) {
    return Arrays.stream(PointValues.at(map, x, y).columns()[0]).filter(Double::isFinite).toArray();
  }
}
