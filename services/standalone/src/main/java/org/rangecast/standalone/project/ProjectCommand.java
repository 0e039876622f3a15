package org.rangecast.standalone.project;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.Statistic;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.maps.Extrapolation;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.LocalStudy;
import org.rangecast.standalone.terminal.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Maps stored models on new layers. It starts no broker and fits nothing. */
@Command(
    name = "project",
    description = "Map the models of an earlier run on new layers, without refitting.")
public final class ProjectCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "MODELS",
      description = "A species' folder of a finished run, or model files to pool.")
  private List<Path> sources = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the maps.")
  private Path out = Path.of("");

  @Option(
      names = "--layers",
      paramLabel = "FILE",
      description = "The layers to map: a raster, a folder or a pattern. May be repeated.")
  private List<String> layers = new ArrayList<>();

  @Option(
      names = "--scenario",
      paramLabel = "PATTERN",
      description =
          "Other climates to compare with --layers, such as 'bio_{gcm}_{ssp}_{period}.tif'.")
  private List<String> scenarios = new ArrayList<>();

  @Option(
      names = "--static",
      paramLabel = "LAYER",
      split = ",",
      description = "Layers that each scenario takes from --layers.")
  private List<String> unchanging = new ArrayList<>();

  @Option(
      names = "--extrapolation",
      paramLabel = "RULE",
      description = "Beyond the training range: free (default), clamp or none.")
  private @Nullable Extrapolation extrapolation;

  @Option(
      names = "--threshold",
      paramLabel = "NUMBER",
      description = "The least suitability of a suitable cell (default: the run's).")
  private @Nullable Double threshold;

  @Option(
      names = "--study",
      paramLabel = "STUDY.yaml",
      description =
          "A study whose layers, projection and uncertainty sections replace the five options above.")
  private @Nullable Path studyFile;

  @Option(
      names = "--scale",
      paramLabel = "SCALE",
      description = "cloglog, logistic, raw, link or cumulative (default: the run's).")
  private @Nullable MapScale scale;

  @Option(
      names = "--consensus",
      paramLabel = "STATISTIC",
      description = "median or mean (default: the run's).")
  private @Nullable Statistic consensus;

  @Override
  public Integer call() {
    if (Files.isRegularFile(out)
        || Files.exists(out.resolve("calibration"))
        || Files.exists(out.resolve("run.json"))) {
      throw new InputFault(
          out.toString(),
          null,
          "This is a file, or holds a run's results.",
          "Give --out a folder of its own.");
    }
    StoredModels models = StoredModels.read(sources);
    LocalStudy study = studyFile == null ? fromOptions(models) : fromFile(studyFile);
    PrintWriter progress = Objects.requireNonNull(spec).commandLine().getErr();
    boolean ownThreshold = study.study().has("/projection/threshold");
    new Reprojection(study, out, progress)
        .run(models, models.shownAs(scale, consensus, ownThreshold));
    spec.commandLine().getOut().println("Maps: " + out.resolve("projection"));
    return ExitStatus.DONE;
  }

  private LocalStudy fromFile(Path file) {
    if (!layers.isEmpty()
        || !scenarios.isEmpty()
        || !unchanging.isEmpty()
        || extrapolation != null
        || threshold != null) {
      throw new InputFault(
          "--study gives the layers and the maps' settings, and so do other options.",
          "Move those options into the study, or leave out --study.");
    }
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    LocalStudy study = LocalStudy.of(file.toString(), LocalStudy.read(file).text(), folder);
    if (!study.study().has("/layers")) {
      throw new InputFault(
          file.toString(), null, "The study has no layers.", "Add a layers section.");
    }
    return study;
  }

  private LocalStudy fromOptions(StoredModels models) {
    if (layers.isEmpty()) {
      throw new InputFault("There are no layers to map.", "Give --layers or --study.");
    }
    if (threshold != null && !Double.isFinite(threshold)) {
      throw new InputFault(
          null, "--threshold", threshold + " is no suitability.", "Give a number.");
    }
    ObjectNode study = Json.MAPPER.createObjectNode().put("name", "project");
    List<Variable> inputs = models.set().inputs();
    ObjectNode section = study.putObject("layers");
    section.putPOJO("present", layers).putPOJO("static", unchanging);
    section.putPOJO("variables", inputs.stream().map(Variable::name).toList());
    section.putPOJO(
        "categorical", inputs.stream().filter(Variable::categorical).map(Variable::name).toList());
    scenarios.forEach(
        files -> section.withArrayProperty("scenarios").addObject().put("files", files));
    ObjectNode projection = study.putObject("projection");
    if (extrapolation != null) {
      projection.set("extrapolation", Json.MAPPER.valueToTree(extrapolation));
    }
    if (threshold != null) {
      projection.put("threshold", threshold);
    }
    return LocalStudy.of("command line", study.toString(), Path.of(""));
  }
}
