package org.rangecast.standalone.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rangecast.metrics.Binning;
import org.rangecast.metrics.Boyce;
import org.rangecast.metrics.Correlation;
import org.rangecast.metrics.EvaluationSettings;
import org.rangecast.metrics.Measure;
import org.rangecast.metrics.ThresholdRule;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.table.ColumnNames;
import org.rangecast.model.table.CsvOutput;
import picocli.CommandLine.Option;

/** The options that tune the measures. */
final class MeasureOptions {
  private static final double FINEST_STEP = 0.0001;
  private static final int MOST_BINS = 10_000;
  private static final int DEFAULT_BIN_SIZE = 15;

  private enum Bins {
    QUANTILES,
    INTERVALS,
    ROUNDED,
    EQUAL_WIDTHS,
    EQUAL_COUNTS,
    SIZE
  }

  @Option(
      names = "--threshold",
      paramLabel = "T",
      split = ",",
      description = "Also report every measure at these thresholds.")
  private List<Double> thresholds = List.of();

  @Option(
      names = "--step",
      paramLabel = "S",
      description = "The step between the thresholds that are searched (default: 0.01).")
  private @Nullable Double step;

  @Option(
      names = "--quantile",
      paramLabel = "Q",
      description = "The presences' quantile that is the threshold mtp (default: 0).")
  private double quantile;

  @Option(
      names = "--sensitivity",
      paramLabel = "S",
      description = "The share of presences that the threshold sensitivity keeps (default: 0.9).")
  private double sensitivity = ThresholdRule.DEFAULT_SENSITIVITY;

  @Option(
      names = "--pair",
      paramLabel = "A,B",
      description = "Also find the thresholds that balance two measures, such as ppp,npp.")
  private List<String> pairs = List.of();

  @Option(
      names = "--parameters",
      paramLabel = "K",
      description = "The model's number of parameters with the intercept, to adjust D2.")
  private int parameters;

  @Option(
      names = "--bins",
      paramLabel = "METHOD",
      description =
          "Hosmer-Lemeshow's bins: quantiles (default), intervals, rounded, equal-widths,"
              + " equal-counts or size.")
  private String bins = "quantiles";

  @Option(
      names = "--bin-count",
      paramLabel = "N",
      description = "The number of bins (default: 10); for size, the rows in each (default: 15).")
  private @Nullable Integer binCount;

  @Option(
      names = "--boyce-width",
      paramLabel = "W",
      description = "The width of Boyce's moving windows (default: a tenth of the range).")
  private double boyceWidth;

  @Option(
      names = "--boyce-classes",
      paramLabel = "N",
      description = "Use this many adjoining classes in place of moving windows.")
  private int boyceClasses;

  @Option(
      names = "--boyce-no-repeats",
      description = "Leave out a window whose ratio equals the next one's.")
  private boolean boyceNoRepeats;

  @Option(
      names = "--boyce-correlation",
      paramLabel = "METHOD",
      description = "spearman (default), pearson or kendall.")
  private String boyceCorrelation = "spearman";

  /** The settings, or a fault that names the option that is wrong. */
  EvaluationSettings settings() {
    thresholds.forEach(threshold -> within("--threshold", threshold, 0, 1));
    List<EvaluationSettings.Pair> allPairs = new ArrayList<>(EvaluationSettings.DEFAULT.pairs());
    pairs.forEach(pair -> allPairs.add(pair(pair)));
    return new EvaluationSettings(
        step == null ? 0 : within("--step", step, FINEST_STEP, 0.5),
        (int) within("--parameters", parameters, 0, Integer.MAX_VALUE),
        within("--quantile", quantile, 0, 1),
        within("--sensitivity", sensitivity, 0, 1),
        binning(),
        new Boyce.Settings(
            within("--boyce-width", boyceWidth, 0, 1),
            (int) within("--boyce-classes", boyceClasses, 0, MOST_BINS),
            boyceNoRepeats,
            choice("--boyce-correlation", boyceCorrelation, Correlation.values())),
        thresholds,
        allPairs);
  }

  private Binning binning() {
    Bins method = choice("--bins", bins, Bins.values());
    int usual = method == Bins.SIZE ? DEFAULT_BIN_SIZE : EvaluationSettings.DEFAULT_BINS;
    int count = binCount == null ? usual : (int) within("--bin-count", binCount, 2, MOST_BINS);
    if (method == Bins.ROUNDED && !Integer.toString(count).matches("10+")) {
      throw new InputFault("Rounding cannot give " + count + " bins.", "Use 10, 100 or 1000.");
    }
    return switch (method) {
      case QUANTILES -> new Binning.Quantiles(count);
      case INTERVALS -> new Binning.Intervals(1.0 / count);
      case ROUNDED -> new Binning.Rounded(1.0 / count);
      case EQUAL_WIDTHS -> new Binning.EqualWidths(count);
      case EQUAL_COUNTS -> new Binning.EqualCounts(count);
      case SIZE -> new Binning.OfSize(count);
    };
  }

  private static EvaluationSettings.Pair pair(String written) {
    String[] names = written.split(",", -1);
    if (names.length != 2) {
      throw new InputFault(
          "--pair takes two measures, not " + written + ".", "Write them as ppp,npp.");
    }
    return new EvaluationSettings.Pair(
        choice("--pair", names[0], Measure.values()), choice("--pair", names[1], Measure.values()));
  }

  private static double within(String option, double value, double least, double greatest) {
    if (!(value >= least && value <= greatest)) {
      throw new InputFault(
          "%s cannot be %s.".formatted(option, value),
          "Give a number from %s to %s."
              .formatted(CsvOutput.number(least), CsvOutput.number(greatest)));
    }
    return value;
  }

  private static <E extends Enum<E>> E choice(String option, String written, E[] choices) {
    Function<E, String> spelling = e -> e.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return Arrays.stream(choices)
        .filter(e -> ColumnNames.fold(e.name()).equals(ColumnNames.fold(written)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputFault(
                    "%s cannot be %s.".formatted(option, written),
                    "Use one of "
                        + Arrays.stream(choices).map(spelling).collect(Collectors.joining(", "))
                        + "."));
  }
}
