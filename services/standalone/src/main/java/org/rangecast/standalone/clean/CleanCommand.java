package org.rangecast.standalone.clean;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.TableCleaning;
import org.rangecast.cleaning.institutions.Grscicoll;
import org.rangecast.cleaning.plan.CleaningPlan;
import org.rangecast.cleaning.results.Summary;
import org.rangecast.gateway.report.Report;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.fault.InputFault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rangecast clean}: cleaning alone, with no broker and no store. */
@Command(
    name = "clean",
    mixinStandardHelpOptions = true,
    description =
        "Flags doubtful records, and writes every record with its flags to DIR/records.csv.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class CleanCommand implements Callable<Integer> {
  private static final String REPORT = "report.html";

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Records as CSV, TSV, Excel, a Darwin Core Archive, GeoJSON, a Shapefile or a GeoPackage. Several files are merged.")
  private List<Path> records;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the results.")
  private Path out;

  @Option(
      names = "--study",
      paramLabel = "STUDY.yaml",
      description = "A study whose tests, references and layers to use. FILE replaces its records.")
  private @Nullable Path study;

  @Override
  public Integer call() throws IOException {
    CleaningJob job = CleaningJob.of(records, study);
    Path staging = staging();
    try {
      TableCleaning result = job.run(Grscicoll.fromEnvironment(), staging);
      Map<String, Path> files = new TreeMap<>();
      result.files().forEach(file -> files.put(file, staging.resolve(file)));
      try (OutputStream page =
          new BufferedOutputStream(Files.newOutputStream(staging.resolve(REPORT)))) {
        Report.writeCleaning(
            job.study().name(), files, job.study().document(), result.warnings(), page);
      }
      publish(Stream.concat(result.files().stream(), Stream.of(REPORT)).toList(), staging);
      PrintWriter errors = command.commandLine().getErr();
      result
          .warnings()
          .forEach(warning -> errors.println("Warning: " + warning.replaceAll("\\p{Cntrl}", " ")));
      errors.flush();
      print(result.summary(), command.commandLine().getOut());
    } finally {
      PathUtils.deleteDirectory(staging);
    }
    return 0;
  }

  /** Results are made apart and then moved, so that a failure leaves the earlier ones whole. */
  private Path staging() throws IOException {
    try {
      return Files.createTempDirectory(Files.createDirectories(out), ".clean");
    } catch (FileSystemException e) {
      throw new InputFault(
          out.toString(),
          null,
          "This is not a folder that can be written to.",
          "Choose another --out.");
    }
  }

  private void publish(List<String> files, Path staging) throws IOException {
    List<String> earlier = earlierResults();
    for (String file : Stream.concat(files.stream(), earlier.stream()).toList()) {
      for (Path input : records) {
        if (Files.exists(out.resolve(file)) && Files.isSameFile(input, out.resolve(file))) {
          throw new InputFault(
              input.toString(),
              null,
              "The results would replace this file.",
              "Choose another --out.");
        }
      }
    }
    for (String file : earlier) {
      Files.deleteIfExists(out.resolve(file));
    }
    for (String file : files) {
      Files.createDirectories(out.resolve(file).toAbsolutePath().getParent());
      Files.move(staging.resolve(file), out.resolve(file), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /**
   * The tables that an earlier cleaning into this folder may have written, and this one may not.
   */
  private List<String> earlierResults() {
    JsonNode tests;
    try {
      tests = Json.MAPPER.readTree(out.resolve("summary.json").toFile()).path("tests");
    } catch (IOException noEarlierCleaning) {
      return List.of();
    }
    List<String> files = new ArrayList<>();
    if (!tests.isEmpty()) {
      files.addAll(List.of("problems.csv", "moves.csv", "removed/" + CleaningPlan.FORCED + ".csv"));
      tests.findValuesAsText("flag").stream()
          .filter(flag -> flag.matches("[a-z0-9_-]+"))
          .forEach(flag -> files.add("removed/" + flag + ".csv"));
    }
    return files;
  }

  private void print(Summary summary, PrintWriter text) {
    int width = summary.tests().stream().mapToInt(test -> test.flag().length()).max().orElse(1);
    for (Summary.Test test : summary.tests()) {
      boolean ran = test.notRun() == null;
      text.printf(
          "  %-" + width + "s %9s %-7s  %s%n",
          test.flag(),
          ran ? test.flagged() : "not run",
          !ran || test.flagged() == 0 ? "" : test.removes() ? "removed" : "warned",
          ran ? test.explanation() : test.notRun());
    }
    text.printf(
        "Kept %s of %s records: %s%n",
        summary.kept(), summary.records(), out.resolve("records.csv"));
    text.printf("Report: %s%n", out.resolve(REPORT));
    text.flush();
  }
}
