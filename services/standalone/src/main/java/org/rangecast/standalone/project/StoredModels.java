package org.rangecast.standalone.project;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.artifact.StoredJson;
import org.rangecast.model.consensus.FinalModels;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.consensus.SelectedModel;
import org.rangecast.model.consensus.Statistic;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.fitted.FittedModel;
import org.rangecast.model.maps.Extrapolation;
import org.rangecast.model.maps.ExtrapolationRule;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.Study;

/**
 * Models read back from a run's results.
 *
 * @param finals the run's scale and thresholds; null for single model files, which they do not fit
 * @param table the samples behind the models, if they were found
 */
record StoredModels(ModelSet set, @Nullable FinalModels finals, @Nullable TrainingTable table) {
  private static final String MODEL_SET = "model-set.json";
  private static final String FINAL_MODELS = "final-models.json";
  private static final String REMEDY =
      "Give a species' folder of a finished run, or files from its calibration/models.";
  private static final double OMISSION = 0.1;

  /** How the maps show the models. */
  record Shown(MapScale scale, Statistic statistic, double threshold) {}

  static StoredModels read(List<Path> sources) {
    Path first = sources.get(0).toAbsolutePath().normalize();
    boolean whole =
        Files.isDirectory(first) || first.endsWith(MODEL_SET) || first.endsWith(FINAL_MODELS);
    if (!whole || sources.size() > 1) {
      return ofFiles(sources, first.resolveSibling("..").normalize());
    }
    Path calibration =
        calibrationFolder(Files.isDirectory(first) ? first : first.resolveSibling(""));
    ModelSet set = document(calibration.resolve(MODEL_SET), ModelSet.class);
    return new StoredModels(
        set,
        document(calibration.resolve(FINAL_MODELS), FinalModels.class),
        TrainingTable.read(calibration.resolve("..").normalize(), set.inputs()));
  }

  /** With the run's scale and statistic where none is given. */
  Shown shownAs(@Nullable MapScale asked, @Nullable Statistic consensus, boolean ownThreshold) {
    MapScale scale =
        set.scaleFor(
            Objects.requireNonNullElse(asked, finals == null ? MapScale.CLOGLOG : finals.scale()));
    if (asked != null && asked != scale) {
      throw new InputFault(
          null, "--scale", "An ensemble has only its own scale.", "Leave this option out.");
    }
    Statistic statistic =
        Objects.requireNonNullElse(
            consensus, finals == null ? Statistic.MEDIAN : finals.statistic());
    if (ownThreshold) {
      return new Shown(scale, statistic, Double.NaN);
    }
    return new Shown(
        scale,
        statistic,
        finals == null ? omissionThreshold(scale, statistic) : finals.threshold(scale, statistic));
  }

  /** Refuses what cannot be done without the samples. */
  void checkUsableWithoutTable(Study study, Shown shown) {
    boolean limited = ExtrapolationRule.of(study, set).kind() != Extrapolation.FREE;
    boolean accumulated =
        shown.scale() == MapScale.CUMULATIVE && !study.has("/projection/threshold");
    if (accumulated || (limited && set.ranges().isEmpty())) {
      throw new InputFault(
          (accumulated ? "A cumulative threshold" : "This extrapolation rule")
              + " needs the training data, which are not beside the models.",
          "Give the species' whole folder.");
    }
  }

  /** The value that leaves out a tenth of the training presences, by calibration's rank. */
  private double omissionThreshold(MapScale scale, Statistic statistic) {
    if (table == null) {
      throw new InputFault(
          "A model file holds no threshold, and its run's samples.csv was not found.",
          "Give --threshold, or the species' whole folder.");
    }
    Predictors all = set.transform(table.samples().predictors());
    Predictors presences = all.take(table.samples().rowsOf(SampleKind.PRESENCE));
    double[] values = set.combine(set.predictEach(presences, scale, all), statistic);
    Arrays.sort(values);
    return values[(int) Math.rint(values.length * OMISSION)];
  }

  /** Files that still lie in their run take its inputs, principal components and ranges. */
  private static StoredModels ofFiles(List<Path> files, Path calibration) {
    List<SelectedModel> models = files.stream().map(StoredModels::model).toList();
    if (models.stream().map(SelectedModel::id).distinct().count() < models.size()) {
      throw new InputFault("Two model files have the same name.", "Name each once, or rename one.");
    }
    List<String> variables =
        models.stream().flatMap(m -> m.full().variables().stream()).distinct().toList();
    if (Files.isRegularFile(calibration.resolve(MODEL_SET))) {
      ModelSet run = document(calibration.resolve(MODEL_SET), ModelSet.class);
      if (run.ranges().stream()
          .map(range -> range.variable().name())
          .toList()
          .containsAll(variables)) {
        return new StoredModels(
            new ModelSet(run.inputs(), run.components(), run.ranges(), models, null),
            null,
            TrainingTable.read(calibration.resolve("..").normalize(), run.inputs()));
      }
    }
    List<Variable> inputs =
        variables.stream()
            .map(
                name ->
                    new Variable(
                        name,
                        models.stream()
                            .anyMatch(m -> m.full().termNames().contains("category(" + name + ")")),
                        List.of()))
            .toList();
    return new StoredModels(new ModelSet(inputs, null, List.of(), models, null), null, null);
  }

  private static SelectedModel model(Path file) {
    FittedModel fit = document(file, FittedModel.class);
    String id =
        String.valueOf(file.getFileName())
            .replaceFirst("\\.json$", "")
            .replaceAll("[^\\p{L}\\p{N}-]+", "_");
    return new SelectedModel(
        id, Json.MAPPER.valueToTree(fit).path("algorithm").asText(), fit, List.of());
  }

  /** The folder itself, its {@code calibration}, or that of a run's only species. */
  private static Path calibrationFolder(Path folder) {
    try (Stream<Path> inside = Files.list(folder)) {
      List<Path> found =
          Stream.concat(Stream.of(folder), inside.sorted())
              .flatMap(place -> Stream.of(place, place.resolve("calibration")))
              .filter(place -> Files.isRegularFile(place.resolve(MODEL_SET)))
              .distinct()
              .toList();
      if (found.size() != 1) {
        String cause =
            found.isEmpty()
                ? "It holds no final models."
                : "It holds " + found.size() + " species.";
        throw new InputFault(folder.toString(), null, cause, REMEDY);
      }
      return found.get(0);
    } catch (IOException e) {
      throw new InputFault(folder.toString(), null, "The folder cannot be read.", REMEDY);
    }
  }

  private static <T> T document(Path file, Class<T> type) {
    String format = type.getAnnotation(StoredFormat.class).name();
    return parse(
        file,
        json -> {
          JsonNode tree = Json.parse(json, JsonNode.class);
          if (!tree.path("format").asText().equals(format)) {
            throw new InputFault(
                file.toString(), null, "This is not a Rangecast " + format + " file.", REMEDY);
          }
          return StoredJson.parse(json, type);
        });
  }

  static <T> T parse(Path file, Function<byte[], T> parser) {
    try {
      return parser.apply(Files.readAllBytes(file));
    } catch (IOException e) {
      String cause =
          Files.exists(file)
              ? "This cannot be read as a file."
              : "There is no such file or folder.";
      throw new InputFault(file.toString(), null, cause, REMEDY);
    } catch (UncheckedIOException e) {
      throw new InputFault(
          file.toString(), null, "The file is cut off, damaged or not JSON.", REMEDY);
    }
  }
}
