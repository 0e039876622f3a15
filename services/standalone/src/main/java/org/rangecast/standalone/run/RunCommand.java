package org.rangecast.standalone.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.study.LocalStudy;
import org.rangecast.standalone.client.GatewayClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a study, here or on a deployment. */
@Command(
    name = "run",
    description =
        "Run a study, from records to maps and a report. Running it again resumes it, and reuses all that has not changed.")
public final class RunCommand implements Callable<Integer> {
  @Parameters(arity = "0..1", paramLabel = "STUDY.yaml", description = "The study file.")
  private @Nullable Path file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results.")
  private Path out = Path.of("");

  @Option(
      names = "--occurrences",
      paramLabel = "FILE",
      description = "Records to run with every default, in place of a study file. May be repeated.")
  private List<String> occurrences = new ArrayList<>();

  @Option(
      names = "--species",
      paramLabel = "NAME",
      description =
          "A species whose records are fetched from GBIF, in place of a study file. May be repeated. Without --layers, it is mapped on WorldClim.")
  private List<String> species = new ArrayList<>();

  @Option(
      names = "--layers",
      paramLabel = "FILE",
      description = "Today's layers for those records: a raster, a folder or a pattern.")
  private @Nullable String layers;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Where intermediate results are kept (default: .rangecast in the results folder).")
  private @Nullable Path data;

  @Option(
      names = "--server",
      paramLabel = "URL",
      description = "Run on this deployment. A token is read from RANGECAST_TOKEN.")
  private @Nullable String server;

  @Override
  public Integer call() {
    if (server != null && data != null) {
      throw new InputFault(
          "--data has no meaning with --server, which keeps its own store.", "Leave one out.");
    }
    var runner = new StudyRunner(study(), out);
    return server == null
        ? runner.runEmbedded(data == null ? out.resolve(".rangecast") : data)
        : runner.runOn(new GatewayClient(server, System.getenv("RANGECAST_TOKEN")));
  }

  private LocalStudy study() {
    boolean hasRecords = !occurrences.isEmpty() || !species.isEmpty();
    if (file != null && !hasRecords && layers == null) {
      return LocalStudy.load(file);
    }
    if (file != null || !hasRecords) {
      throw new InputFault(
          "A run needs either a study file, or --occurrences or --species.",
          "Call 'rangecast run STUDY.yaml --out DIR' or 'rangecast run --occurrences FILE --layers FILE --out DIR'.");
    }
    ObjectNode study = Json.MAPPER.createObjectNode();
    study.put(
        "name", occurrences.isEmpty() ? species.get(0) : LocalStudy.nameOf(occurrences.get(0)));
    occurrences.forEach(
        records -> study.withArrayProperty("occurrences").addObject().put("file", records));
    species.forEach(
        name ->
            study
                .withArrayProperty("occurrences")
                .addObject()
                .putObject("gbif")
                .put("species", name));
    if (layers != null) {
      study.putObject("layers").put("present", layers);
    } else if (!species.isEmpty()) {
      study.putObject("layers").putObject("present").put("worldclim", "10m");
    }
    return LocalStudy.of("command line", study.toString(), Path.of(""));
  }
}
