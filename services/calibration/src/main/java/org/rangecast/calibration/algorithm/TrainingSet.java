package org.rangecast.calibration.algorithm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;

/**
 * The rows that a model is fitted to. Make one for each fold and {@link #select} each candidate's
 * variables from it: the columns are then shared.
 *
 * @param predictors without gaps
 * @param weights the user's weight for each row, which replaces the algorithm's own
 */
public record TrainingSet(
    Predictors predictors, List<SampleKind> kinds, double @Nullable [] weights) {
  private static final double LARGEST_VALUE = 1e150;

  /** All rows of a table. */
  public static TrainingSet of(Samples samples) {
    return new TrainingSet(samples.predictors(), samples.kinds(), samples.weights());
  }

  public int rows() {
    return kinds.size();
  }

  /** The same rows with the named variables only. */
  public TrainingSet select(List<String> variables) {
    return new TrainingSet(predictors.select(variables), kinds, weights);
  }

  /** A copy of the given rows, in that order. A row may be named more than once. */
  public TrainingSet take(int[] rows) {
    double[] all = weights;
    return new TrainingSet(
        predictors.take(rows),
        Arrays.stream(rows).mapToObj(kinds::get).toList(),
        all == null ? null : Arrays.stream(rows).mapToDouble(row -> all[row]).toArray());
  }

  /** The rows of one kind, in order, less those that the user gave no weight. */
  public int[] rowsOf(SampleKind kind) {
    int[] found = new int[rows()];
    int count = 0;
    for (int row = 0; row < found.length; row++) {
      if (kinds.get(row) == kind && weight(row) > 0) {
        found[count++] = row;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** The user's weight of a row, or 1. */
  public double weight(int row) {
    return weights == null ? 1 : weights[row];
  }

  /**
   * The rows that presences are set against: those of the preferred kind or, if there are none, of
   * the other.
   */
  public int[] zeros(SampleKind preferred) {
    int[] zeros = rowsOf(preferred);
    if (zeros.length == 0) {
      zeros = rowsOf(preferred == SampleKind.ABSENCE ? SampleKind.BACKGROUND : SampleKind.ABSENCE);
    }
    if (zeros.length == 0) {
      throw new FitFailure(
          FitFailure.Reason.TOO_FEW_ROWS, "The training rows hold no absence and no background.");
    }
    return zeros;
  }

  /** The presences' rows, of which there must be one. */
  public int[] presences() {
    int[] presences = rowsOf(SampleKind.PRESENCE);
    if (presences.length == 0) {
      throw new FitFailure(FitFailure.Reason.TOO_FEW_ROWS, "The training rows hold no presence.");
    }
    return presences;
  }

  /** Refuses values that are missing, or so large that their squares overflow. */
  public void requireUsableValues() {
    for (int v = 0; v < predictors.columns().length; v++) {
      for (double value : predictors.columns()[v]) {
        if (!(Math.abs(value) < LARGEST_VALUE)) {
          throw new FitFailure(
              FitFailure.Reason.UNSUITABLE_VALUES,
              "%s has the value %s, which cannot be fitted. Check its no-data value."
                  .formatted(predictors.names().get(v), value));
        }
      }
    }
  }

  /** The presences, followed by the {@link #zeros}. */
  public Contrast against(SampleKind preferred) {
    requireUsableValues();
    int[] presences = presences();
    int[] rows =
        IntStream.concat(IntStream.of(presences), IntStream.of(zeros(preferred))).toArray();
    return new Contrast(
        predictors.take(rows),
        presences.length,
        Arrays.stream(rows).mapToDouble(this::weight).toArray());
  }
}
