package org.rangecast.standalone.evaluate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rangecast.metrics.Evaluation;
import org.rangecast.metrics.EvaluationSettings;
import org.rangecast.model.fault.InputFault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rangecast evaluate}: scores anyone's predictions. It starts no broker. */
@Command(
    name = "evaluate",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Scores predictions against observations, from a table or from points and a map.",
    footer = {
      "",
      "Examples:",
      "  rangecast evaluate predictions.csv --json",
      "  rangecast evaluate records.csv --raster suitability.tif --out scores",
      "  rangecast evaluate sites.csv --mess training.csv"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class EvaluateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description =
          "A table with the columns observed (1 or 0) and predicted (0 to 1); with --raster, a"
              + " table or vector file of points.")
  private Path file;

  @Option(names = "--json", description = "Print every measure and curve as JSON.")
  private boolean json;

  @Option(names = "--out", paramLabel = "DIR", description = "Write tables and a page of plots.")
  private @Nullable Path out;

  @Mixin private InputOptions input;
  @Mixin private MeasureOptions measures;

  @Option(
      names = "--mess",
      paramLabel = "TABLE",
      description = "Also measure how like this table's environments the rows of FILE are (MESS).")
  private @Nullable Path messReference;

  @Option(
      names = "--variables",
      paramLabel = "NAME",
      split = ",",
      description = "The columns for --mess (default: the numeric ones that both tables have).")
  private List<String> variables = List.of();

  @Override
  public Integer call() {
    EvaluationSettings settings = measures.settings();
    if (messReference == null && !variables.isEmpty()) {
      throw new InputFault(
          "--variables names the columns for --mess.", "Add --mess, or remove it.");
    }
    List<String> notes = new ArrayList<>();
    Similarity similarity =
        messReference == null ? null : Similarity.of(file, messReference, variables, input, notes);
    Evaluation evaluation = null;
    if (similarity == null || input.raster != null || similarity.besidePredictions()) {
      ScoredRows rows =
          input.raster == null
              ? PredictionTable.read(file, input, notes)
              : PredictionMap.read(file, input.raster, input, notes);
      rows =
          rows.checked(
              String.valueOf(input.raster == null ? file : input.raster), input.rescale, notes);
      evaluation = Evaluation.of(rows.present(), rows.predicted(), settings);
    }
    var results = new Results(evaluation, similarity, notes);
    PrintWriter messages = spec.commandLine().getErr();
    notes.forEach(note -> messages.println("Note: " + note));
    if (out != null) {
      new ResultFiles(out).write(String.valueOf(file.getFileName()), results);
      messages.println("Tables and plots: " + out);
    }
    PrintWriter printed = spec.commandLine().getOut();
    printed.println(json ? results.json() : ResultText.of(results));
    printed.flush();
    messages.flush();
    return 0;
  }
}
