package org.rangecast.standalone.run;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rangecast.model.event.FailureKind;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.SpeciesRun;
import org.rangecast.model.run.Status;
import org.rangecast.standalone.terminal.ExitStatus;
import org.rangecast.standalone.terminal.Terminal;

/** The few lines that end a run. */
final class Summary {
  private static final int MOST_LINES = 8;

  private Summary() {}

  /**
   * Prints warnings and errors to one stream and the result to the other; gives the exit status.
   */
  static int print(RunRecord run, Path folder, PrintStream out, PrintStream err) {
    List<SpeciesRun> named = run.species().stream().filter(one -> !one.name().isEmpty()).toList();
    boolean several = named.size() > 1;
    list(
        err,
        "warning",
        Stream.concat(
            run.warnings().stream(),
            run.species().stream()
                .flatMap(
                    one ->
                        one.warnings().stream()
                            .map(warning -> several ? label(one) + warning : warning))));
    list(
        err,
        "error",
        Stream.concat(
            Stream.ofNullable(run.error()),
            run.species().stream()
                .filter(one -> one.error() != null)
                .map(one -> label(one) + one.error())));
    if (run.errorKind() == FailureKind.INPUT) {
      return ExitStatus.WRONG_INPUT;
    }
    List<SpeciesRun> done = named.stream().filter(one -> one.status() == Status.DONE).toList();
    out.println();
    done.stream()
        .limit(MOST_LINES)
        .forEach(
            one ->
                out.println(
                    Terminal.printable(label(one) + Findings.of(folder.resolve(one.folder())))));
    long maps = run.allFiles().filter(file -> file.path().endsWith(".tif")).count();
    out.printf(
        "%s%d of %d species done; %d files, %d of them maps, are in %s%n",
        run.status() == Status.CANCELLED ? "Cancelled: " : "",
        done.size(),
        named.size(),
        run.allFiles().count() + 1,
        maps,
        folder);
    if (run.files().stream().anyMatch(file -> file.path().equals("report.html"))) {
      out.println("Report: " + folder.resolve("report.html").toAbsolutePath().normalize());
    }
    return run.status() == Status.DONE ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private static String label(SpeciesRun species) {
    return (species.name().isEmpty() ? "records without a species" : species.name()) + ": ";
  }

  private static void list(PrintStream err, String kind, Stream<String> messages) {
    List<String> all = messages.toList();
    all.stream()
        .limit(MOST_LINES)
        .forEach(message -> err.println(kind + ": " + Terminal.printable(message)));
    if (all.size() > MOST_LINES) {
      err.println(
          kind + ": " + (all.size() - MOST_LINES) + " more are in the report and in run.json.");
    }
  }
}
